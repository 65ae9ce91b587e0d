package dev.quintet.rado.program;

import dev.quintet.diagnostics.Span;

/** A dynamic variable. */
public record Variable(int index, String path, String label, Span span, Value initial) {}
