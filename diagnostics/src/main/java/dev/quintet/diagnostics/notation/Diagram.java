package dev.quintet.diagnostics.notation;

import java.util.List;

/**
 * Nested boxes and the lines between them, with no layout. Identifiers and labels are any text.
 *
 * @param nodes the outermost nodes
 * @param edges lines between nodes at any depth
 */
public record Diagram(List<Node> nodes, List<Edge> edges) {
    /** Copies the lists. */
    public Diagram {
        nodes = List.copyOf(nodes);
        edges = List.copyOf(edges);
    }

    /**
     * Returns the diagram in Graphviz's DOT language, with a line end. A node with children is a cluster.
     *
     * @throws IllegalArgumentException if two nodes have one id, or an edge names no node
     */
    public String toDot() {
        return new DotWriter(new Boxes(nodes)).write(edges);
    }

    /**
     * Returns the diagram as a Mermaid flowchart, with a line end. A node with children is a subgraph.
     *
     * @throws IllegalArgumentException if two nodes have one id, or an edge names no node
     */
    public String toMermaid() {
        return new MermaidWriter(new Boxes(nodes)).write(edges);
    }

    /**
     * A box, which is drawn as a cluster if it has children.
     *
     * @param id unique in the diagram
     * @param label what it shows
     * @param style how it is drawn
     * @param children the nodes inside
     */
    public record Node(String id, String label, Style style, List<Node> children) {
        /** Copies the list. */
        public Node {
            children = List.copyOf(children);
        }
    }

    /**
     * A line.
     *
     * @param from the id of a node
     * @param to the id of a node
     * @param label what it shows, or the empty string
     * @param directed whether it has an arrowhead
     */
    public record Edge(String from, String to, String label, boolean directed) {}

    /** How a node is drawn. */
    public enum Style {
        /** An ordinary box. */
        PLAIN,
        /** A box that stands out, such as a place within reach. */
        MARKED,
        /** A meeting point of lines, for a relation with more than two ends. */
        JUNCTION
    }
}
