package dev.quintet.rasl.syntax;

import dev.quintet.diagnostics.Span;

/** A name as it is written. */
public record Name(Span span, String text) {}
