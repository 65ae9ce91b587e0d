package dev.quintet.rauzy.syntax;

import dev.quintet.diagnostics.Span;
import dev.quintet.diagnostics.Wording;

/** A key or a string that names something, with its escapes resolved. The span takes in the quotes. */
public record Name(String text, Span span) {
    /** Returns the name as a message shows it. */
    public String quoted() {
        return Wording.quote(text);
    }

    /** Returns the span between the quotes. */
    public Span inner() {
        return span.source().span(span.start() + 1, span.end() - 1);
    }
}
