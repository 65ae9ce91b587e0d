package dev.quintet.rado.program;

import dev.quintet.diagnostics.Span;
import java.util.Set;

/**
 * An action that an event sets off.
 *
 * @param area the index of the area that it belongs to
 * @param onlyRequires whether it alters nothing
 * @param before the triggers that a {@code before} here, or an {@code after} there, puts after this one
 */
public record Trigger(
        int index,
        String path,
        String label,
        Span span,
        int area,
        On on,
        boolean onlyRequires,
        Set<Integer> before,
        Expr.Perform body) {

    public enum On {
        ACTION,
        ENTER,
        EXIT
    }

    public Trigger withOnlyRequires(boolean altersNothing) {
        return new Trigger(index, path, label, span, area, on, altersNothing, before, body);
    }

    /** Tells whether the first of the three ordering rules that applies puts this ahead of another trigger. */
    public boolean precedes(Trigger other) {
        if (before.contains(other.index) || other.before.contains(index)) {
            return before.contains(other.index);
        }
        if (onlyRequires != other.onlyRequires) {
            return onlyRequires;
        }
        return on == On.ENTER && other.on == On.EXIT;
    }
}
