package dev.quintet.diagnostics.notation;

import dev.quintet.diagnostics.Wording;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** A diagram's nodes, numbered from the outside in. The numbers name them, so no id needs escaping. */
final class Boxes {
    // Indenting without end would make the text of a deep diagram quadratic.
    private static final int DEEPEST_INDENT = 20;

    private final List<Box> inOrder = new ArrayList<>();
    private final Map<String, Box> byId = new HashMap<>();

    /** A node and its place in the nesting. */
    static final class Box {
        final Diagram.Node node;
        private final int number;
        private final int depth;
        private int lastInside;

        private Box(Diagram.Node node, int number, int depth) {
            this.node = node;
            this.number = number;
            this.depth = depth;
        }

        String name() {
            return "n" + number;
        }

        boolean isCluster() {
            return !node.children().isEmpty();
        }

        boolean isOrHolds(Box other) {
            return number <= other.number && other.number <= lastInside;
        }
    }

    private record Open(Box box, Iterator<Diagram.Node> rest) {}

    Boxes(List<Diagram.Node> outermost) {
        Deque<Open> open = new ArrayDeque<>();
        for (Diagram.Node node : outermost) {
            open.push(add(node, 0));
            while (!open.isEmpty()) {
                Iterator<Diagram.Node> rest = open.element().rest();
                if (rest.hasNext()) {
                    open.push(add(rest.next(), open.size()));
                } else {
                    open.pop().box().lastInside = inOrder.size() - 1;
                }
            }
        }
    }

    Box get(String id) {
        Box box = byId.get(id);
        if (box == null) {
            throw new IllegalArgumentException("no node has the id " + Wording.quote(id));
        }
        return box;
    }

    /** Writes an indented line for each box, and the closing line after the content of each cluster. */
    void write(StringBuilder out, Function<Box, String> line, String closing) {
        int open = 0;
        for (Box box : inOrder) {
            while (open > box.depth) {
                indent(out, --open).append(closing).append('\n');
            }
            indent(out, open).append(line.apply(box)).append('\n');
            open += box.isCluster() ? 1 : 0;
        }
        while (open > 0) {
            indent(out, --open).append(closing).append('\n');
        }
    }

    List<Box> inOrder() {
        return inOrder;
    }

    private Open add(Diagram.Node node, int depth) {
        Box box = new Box(node, inOrder.size(), depth);
        if (byId.putIfAbsent(node.id(), box) != null) {
            throw new IllegalArgumentException("two nodes have the id " + Wording.quote(node.id()));
        }
        inOrder.add(box);
        return new Open(box, node.children().iterator());
    }

    private static StringBuilder indent(StringBuilder out, int depth) {
        return out.append("  ".repeat(1 + Math.min(depth, DEEPEST_INDENT)));
    }
}
