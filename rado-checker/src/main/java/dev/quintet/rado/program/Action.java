package dev.quintet.rado.program;

import dev.quintet.diagnostics.Span;
import java.util.Set;

/**
 * Something that the player can do.
 *
 * @param area the index of the area that it belongs to
 * @param ignored the triggers that it, or a scope around it, ignores
 */
public record Action(
        int index, String path, String label, Span span, int area, Set<Integer> ignored, Expr.Perform body) {}
