package dev.quintet.diagnostics;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * One finding about an input.
 *
 * @param code a stable identifier, such as {@code rado/dependency-loop}
 * @param severity whether the input is refused
 * @param span where the mistake is
 * @param message one sentence in the notation's own terms
 * @param related other places that explain it
 * @param hint what to do about it
 * @param fix an edit that carries the hint out
 */
public record Diagnostic(
        String code,
        Severity severity,
        Span span,
        String message,
        List<Related> related,
        Optional<String> hint,
        Optional<Fix> fix) {

    /**
     * Another place that has a part in a diagnostic.
     *
     * @param span the place
     * @param message its part
     */
    public record Related(Span span, String message) {}

    /**
     * An edit that an editor can offer.
     *
     * @param span the text to replace
     * @param replacement the text to put there
     */
    public record Fix(Span span, String replacement) {}

    /** Copies the list. */
    public Diagnostic {
        related = List.copyOf(related);
    }

    /** Makes an error. */
    public static Diagnostic error(String code, Span span, String message) {
        return new Diagnostic(code, Severity.ERROR, span, message, List.of(), Optional.empty(), Optional.empty());
    }

    /** Makes a warning. */
    public static Diagnostic warning(String code, Span span, String message) {
        return new Diagnostic(code, Severity.WARNING, span, message, List.of(), Optional.empty(), Optional.empty());
    }

    /** Tells whether this is an error. */
    public boolean isError() {
        return severity == Severity.ERROR;
    }

    /** Returns this with one more related place. */
    public Diagnostic withRelated(Span place, String part) {
        return withRelated(List.of(new Related(place, part)));
    }

    /** Returns this with more related places. */
    public Diagnostic withRelated(List<Related> more) {
        List<Related> all = new ArrayList<>(related);
        all.addAll(more);
        return new Diagnostic(code, severity, span, message, all, hint, fix);
    }

    /** Returns this with a hint. */
    public Diagnostic withHint(String text) {
        return new Diagnostic(code, severity, span, message, related, Optional.of(text), fix);
    }

    /** Returns this with an edit that mends it. */
    public Diagnostic withFix(Span place, String replacement) {
        return new Diagnostic(code, severity, span, message, related, hint, Optional.of(new Fix(place, replacement)));
    }

    /** Returns this with the hint "did you mean", and the fix that puts the name in place of the span. */
    public Diagnostic suggesting(String name) {
        return withHint("did you mean " + Wording.quote(name) + "?").withFix(span, name);
    }

    /** Returns one line: the place, the severity, the code and the message. */
    @Override
    public String toString() {
        return Wording.printable(span + ": " + severity.label() + "[" + code + "]: " + message);
    }
}
