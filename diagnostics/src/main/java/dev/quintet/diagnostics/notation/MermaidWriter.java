package dev.quintet.diagnostics.notation;

import dev.quintet.diagnostics.Wording;
import dev.quintet.diagnostics.notation.Boxes.Box;
import java.util.List;
import java.util.stream.Collectors;

/** Writes a diagram as a Mermaid flowchart. */
final class MermaidWriter {
    private static final String DIRECTION = "direction";

    private final Boxes boxes;

    MermaidWriter(Boxes boxes) {
        this.boxes = boxes;
    }

    String write(List<Diagram.Edge> edges) {
        StringBuilder out = new StringBuilder("flowchart LR\n");
        boxes.write(out, MermaidWriter::box, "end");
        edges.forEach(edge -> out.append("  ").append(edge(edge)).append('\n'));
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

    private static String box(Box box) {
        String label = quote(box.node.label());
        if (box.isCluster()) {
            return "subgraph " + box.name() + "[" + label + "]";
        }
        return box.name() + (box.node.style() == Diagram.Style.JUNCTION ? "([" + label + "])" : "[" + label + "]");
    }

    private String edge(Diagram.Edge edge) {
        return boxes.get(edge.from()).name()
                + (edge.directed() ? " -->" : " ---")
                + (edge.label().isEmpty() ? " " : "|" + quote(edge.label()) + "| ")
                + boxes.get(edge.to()).name();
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
