package dev.quintet.diagnostics.notation;

import dev.quintet.diagnostics.Wording;
import dev.quintet.diagnostics.notation.Boxes.Box;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Writes a diagram for Graphviz.
 *
 * <p>DOT has edges only between nodes. An edge to a cluster goes to an anchor inside it and is cut off at the border.
 * An edge that stays within the cluster never meets the border, so there the anchor shows as a dot.
 */
final class DotWriter {
    private static final String HEADER = """
            digraph {
              graph [compound=true, rankdir=LR, fontname="Helvetica", labeljust=l];
              node [shape=box, style=rounded, fontname="Helvetica"];
              edge [fontname="Helvetica", fontsize=11];
            """;
    private static final String MARKED = "style=\"rounded,filled\", fillcolor=\"#cde8c9\"";

    // Graphviz refuses a quoted string of 16 kB, but joins shorter ones with a plus sign.
    private static final int LONGEST_PIECE = 4000;

    private final Boxes boxes;
    private final Set<Box> anchored = new HashSet<>();
    private final Set<Box> dotted = new HashSet<>();

    DotWriter(Boxes boxes) {
        this.boxes = boxes;
    }

    String write(List<Diagram.Edge> edges) {
        StringBuilder lines = new StringBuilder();
        edges.forEach(edge -> lines.append("  ").append(edge(edge)).append('\n'));

        StringBuilder out = new StringBuilder(HEADER);
        boxes.write(out, box -> box.isCluster() ? cluster(box) : node(box), "}");
        return out.append(lines).append("}\n").toString();
    }

    private static String node(Box box) {
        String look = switch (box.node.style()) {
            case PLAIN -> "";
            case MARKED -> ", " + MARKED;
            case JUNCTION -> ", shape=ellipse, style=dashed, fontsize=11, height=0.3";
        };
        return box.name() + " [label=" + quote(box.node.label()) + look + "];";
    }

    private String cluster(Box box) {
        // A cluster inherits its parent's look, so each states its own.
        String look = box.node.style() == Diagram.Style.MARKED ? MARKED : "style=rounded";
        String opening = "subgraph cluster_" + box.name() + " { graph [label=" + quote(box.node.label()) + ", " + look;
        if (!anchored.contains(box)) {
            return opening + "];";
        }
        String anchor = dotted.contains(box) ? "style=filled" : "style=invis";
        return opening + "]; " + box.name() + " [label=\"\", shape=point, " + anchor + "];";
    }

    private String edge(Diagram.Edge edge) {
        Box from = boxes.get(edge.from());
        Box to = boxes.get(edge.to());
        List<String> attributes = new ArrayList<>();
        if (!edge.label().isEmpty()) {
            attributes.add("label=" + quote(edge.label()));
        }
        if (!edge.directed()) {
            attributes.add("dir=none");
        }
        attach(from, to, "ltail", attributes);
        attach(to, from, "lhead", attributes);
        String line = from.name() + " -> " + to.name();
        return attributes.isEmpty() ? line + ";" : line + " [" + String.join(", ", attributes) + "];";
    }

    private void attach(Box end, Box otherEnd, String attribute, List<String> attributes) {
        if (end.isCluster()) {
            anchored.add(end);
            if (end.isOrHolds(otherEnd)) {
                dotted.add(end);
            } else {
                attributes.add(attribute + "=cluster_" + end.name());
            }
        }
    }

    private static String quote(String label) {
        String text = label.lines().map(Wording::printable).collect(Collectors.joining("\n"));
        StringBuilder out = new StringBuilder("\"");
        int pieceStart = 0;
        for (int c : text.codePoints().toArray()) {
            if (out.length() - pieceStart > LONGEST_PIECE) {
                pieceStart = out.append("\" + \"").length();
            }
            switch (c) {
                case '"', '\\' -> out.append('\\').appendCodePoint(c);
                case '\n' -> out.append("\\n");
                case '&' -> out.append("&amp;"); // Graphviz reads entities in plain labels too
                default -> out.appendCodePoint(c);
            }
        }
        return out.append('"').toString();
    }
}
