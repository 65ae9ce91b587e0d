package dev.quintet.sdl.syntax;

import dev.quintet.diagnostics.Span;

/** One item of a sequence. */
public sealed interface Term {
    Span span();

    record Name(Span span, String text) implements Term {}

    /** The text is without its quotes. */
    record Literal(Span span, String text) implements Term {}
}
