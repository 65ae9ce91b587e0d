package dev.quintet.preview.picture;

import com.fasterxml.jackson.annotation.JsonIgnore;
import dev.quintet.diagnostics.notation.Diagram;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A diagram with numbers for ids and without nesting. Each node comes after its parent. */
public record FlatDiagram(List<Node> nodes, List<Edge> edges) {
    /** The parent of the outermost nodes. */
    public static final int TOP = -1;

    /** A {@link Diagram.Node}. */
    public record Node(String id, String label, Diagram.Style style, int parent) {}

    /** A {@link Diagram.Edge}. */
    public record Edge(int from, int to, String label, boolean directed) {}

    private record Waiting(Diagram.Node node, int parent) {}

    /** Flattens a diagram, level by level. */
    public static FlatDiagram of(Diagram diagram) {
        List<Node> nodes = new ArrayList<>();
        Map<String, Integer> numbers = new HashMap<>();
        Deque<Waiting> waiting = new ArrayDeque<>();
        diagram.nodes().forEach(node -> waiting.add(new Waiting(node, TOP)));
        while (!waiting.isEmpty()) {
            Waiting next = waiting.remove();
            int number = nodes.size();
            numbers.put(next.node().id(), number);
            nodes.add(
                    new Node(next.node().id(), next.node().label(), next.node().style(), next.parent()));
            next.node().children().forEach(child -> waiting.add(new Waiting(child, number)));
        }
        List<Edge> edges = diagram.edges().stream()
                .map(it -> new Edge(number(it.from(), numbers), number(it.to(), numbers), it.label(), it.directed()))
                .toList();
        return new FlatDiagram(nodes, edges);
    }

    /** Tells whether every number is that of a node, which has to be asked of a diagram that the page sent back. */
    @JsonIgnore
    public boolean isWellFormed() {
        return IntStream.range(0, nodes.size()).allMatch(i -> TOP <= parent(i) && parent(i) < i)
                && edges.stream().allMatch(it -> has(it.from()) && has(it.to()));
    }

    boolean has(int node) {
        return 0 <= node && node < nodes.size();
    }

    int parent(int node) {
        return nodes.get(node).parent();
    }

    private static int number(String id, Map<String, Integer> numbers) {
        Integer number = numbers.get(id);
        if (number == null) {
            throw new IllegalArgumentException("an edge leads to " + id + ", which is no node");
        }
        return number;
    }
}
