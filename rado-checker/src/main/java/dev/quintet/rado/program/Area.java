package dev.quintet.rado.program;

import dev.quintet.diagnostics.Span;
import java.util.List;
import java.util.Set;

/**
 * A module, region or node, with what acts on it. What an instance brings belongs to the area where it stands.
 *
 * @param index its place in {@link Program#areas()}, where the root is 0 and parents come before their children
 * @param parent the index of the area around it, and -1 for the root
 * @param label the name for people
 * @param actions the indexes of its own actions
 * @param triggers the indexes of its own triggers
 * @param cutActions the actions of outer areas that {@code noinherit} stops here
 * @param cutTriggers the triggers of outer areas that {@code noinherit} stops here
 */
public record Area(
        int index,
        int parent,
        Kind kind,
        String path,
        String label,
        Span span,
        List<Integer> actions,
        List<Integer> triggers,
        Set<Integer> cutActions,
        Set<Integer> cutTriggers) {

    public enum Kind {
        MODULE,
        REGION,
        NODE
    }
}
