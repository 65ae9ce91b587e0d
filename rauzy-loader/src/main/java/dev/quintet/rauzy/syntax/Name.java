package dev.quintet.rauzy.syntax;

import dev.quintet.diagnostics.Source;
import dev.quintet.diagnostics.Span;
import dev.quintet.diagnostics.Wording;

/** A key or a string that names something, with its escapes resolved. The span takes in the quotes. */
public record Name(String text, Source source, int start, int end) {
    /** Returns the name of a file's root, which is empty and stands at its opening brace. */
    static Name ofRoot(Json root) {
        Span head = root.head();
        return new Name("", head.source(), head.start(), head.end());
    }

    public Span span() {
        return source.span(start, end);
    }

    /** Returns the name as a message shows it. */
    public String quoted() {
        return Wording.quote(text);
    }

    /** Returns the span between the quotes. */
    public Span inner() {
        return source.span(start + 1, end - 1);
    }
}
