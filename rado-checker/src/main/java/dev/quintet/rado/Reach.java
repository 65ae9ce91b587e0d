package dev.quintet.rado;

import java.util.List;

/**
 * What is within the player's reach. Each entry is possible in some play; no one play need have them all.
 *
 * @param complete false if the search passed its limit, in which case there may be more
 * @param nodes the sorted paths of the nodes where the player is, or can be after some action
 * @param actions the sorted paths of the actions that can succeed
 */
public record Reach(boolean complete, List<String> nodes, List<String> actions) {
    /** Copies the lists. */
    public Reach {
        nodes = List.copyOf(nodes);
        actions = List.copyOf(actions);
    }
}
