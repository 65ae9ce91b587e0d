package dev.quintet.preview.picture;

import java.util.List;

/**
 * The part of a diagram that is shown at one time, before layout.
 *
 * @param boxes each after the one that holds it
 * @param omitted how many boxes and links found no room
 */
record Figure(List<Box> boxes, List<Link> links, int omitted) {
    /** What a box stands for. */
    enum Role {
        /** A node without children. */
        LEAF,
        /** A node whose children are drawn inside it. */
        OPEN,
        /** A node whose children are folded away. */
        FOLDED,
        /** A node beyond the one in focus, where some link ends. */
        OUTSIDE
    }

    /**
     * A node that is shown.
     *
     * @param parent the open node that it is drawn in, or {@link FlatDiagram#TOP}
     * @param leaves how many childless nodes it holds, at any depth
     * @param marked how many of those are marked
     */
    record Box(int node, int parent, Role role, int leaves, int marked) {}

    /** All the edges between two shown nodes, with the labels that they had. */
    record Link(int from, int to, boolean forward, boolean backward, List<String> labels) {}
}
