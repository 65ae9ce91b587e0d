package dev.quintet.diagnostics.notation;

import dev.quintet.diagnostics.Wording;
import dev.quintet.diagnostics.notation.Boxes.Box;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Writes a diagram as a Mermaid flowchart.
 *
 * <p>Mermaid draws no line between a subgraph and its own content, so such an edge goes to a dot inside the subgraph.
 */
final class MermaidWriter {
    private static final String DIRECTION = "direction";

    private final Boxes boxes;
    private final Set<Box> dotted = new HashSet<>();

    MermaidWriter(Boxes boxes) {
        this.boxes = boxes;
    }

    String write(List<Diagram.Edge> edges) {
        StringBuilder lines = new StringBuilder();
        edges.forEach(edge -> lines.append("  ").append(edge(edge)).append('\n'));
        StringBuilder out = new StringBuilder("flowchart LR\n");
        boxes.write(out, this::box, "end");
        out.append(lines);
        String marked = boxes.inOrder().stream()
                .filter(box -> box.node.style() == Diagram.Style.MARKED)
                .map(Box::name)
                .collect(Collectors.joining(","));
        if (!marked.isEmpty()) {
            out.append("  classDef marked fill:#cde8c9,color:#000\n");
            out.append("  class ").append(marked).append(" marked\n");
        }
        return out.toString();
    }

    private String box(Box box) {
        if (box.isCluster()) {
            // A subgraph leaves room for one line of title, and its content covers any more.
            String title = quote(box.node.label().lines().collect(Collectors.joining(" ")));
            return "subgraph " + box.name() + "[" + title + "]"
                    + (dotted.contains(box) ? "; " + dot(box) + "((\" \"))" : "");
        }
        String label = quote(box.node.label());
        return box.name() + (box.node.style() == Diagram.Style.JUNCTION ? "([" + label + "])" : "[" + label + "]");
    }

    private String edge(Diagram.Edge edge) {
        Box from = boxes.get(edge.from());
        Box to = boxes.get(edge.to());
        return attach(from, to)
                + (edge.directed() ? " -->" : " ---")
                + (edge.label().isEmpty() ? " " : "|" + quote(edge.label()) + "| ")
                + attach(to, from);
    }

    private String attach(Box end, Box otherEnd) {
        if (end.equals(otherEnd) || !end.isOrHolds(otherEnd)) {
            return end.name();
        }
        dotted.add(end);
        return dot(end);
    }

    private static String dot(Box subgraph) {
        return subgraph.name() + "_dot";
    }

    private static String quote(String label) {
        String text = label.lines().map(MermaidWriter::escape).collect(Collectors.joining("<br>"));
        return "\"" + (text.isEmpty() ? " " : text) + "\"";
    }

    /** Mermaid reads HTML, Markdown, icons and formulas in a label, so only what is known to be inert stays as is. */
    private static String escape(String line) {
        String text = Wording.printable(line);
        StringBuilder out = new StringBuilder();
        for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
            if (isInert(text, at)) {
                out.appendCodePoint(text.codePointAt(at));
            } else {
                out.append('#').append(text.codePointAt(at)).append(';');
            }
        }
        return out.toString();
    }

    private static boolean isInert(String text, int at) {
        return switch (text.charAt(at)) {
            case '/', ',' -> true;
            case '_', '-', '.' -> isInWord(text, at - 1) && isInWord(text, at + 1);
            // Any line that holds "direction LR" is taken for that statement, even within quotes.
            case ' ' -> at > 0 && !text.startsWith(DIRECTION, at - DIRECTION.length());
            default -> Character.isLetterOrDigit(text.codePointAt(at));
        };
    }

    private static boolean isInWord(String text, int at) {
        return at >= 0 && at < text.length() && Character.isLetterOrDigit(text.charAt(at));
    }
}
