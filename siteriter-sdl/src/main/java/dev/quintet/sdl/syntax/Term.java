package dev.quintet.sdl.syntax;

import dev.quintet.diagnostics.Span;

/** One item of a sequence. */
public sealed interface Term {
    Span span();

    String text();

    /** Returns what a page shows for this, unless it is the name of a rule. */
    String output();

    record Name(Span span, String text) implements Term {
        @Override
        public String output() {
            return text + "?";
        }
    }

    /** The text is without its quotes. */
    record Literal(Span span, String text) implements Term {
        @Override
        public String output() {
            return text;
        }
    }
}
