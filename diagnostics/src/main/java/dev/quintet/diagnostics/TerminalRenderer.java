package dev.quintet.diagnostics;

/** Lays a diagnostic out for a terminal, with the source line and a mark under the place. */
public final class TerminalRenderer {
    private static final String RED = "1;31";
    private static final String YELLOW = "1;33";
    private static final String BLUE = "1;34";
    private static final String BOLD = "1";
    private static final int MOST_RELATED = 50;

    private final boolean colour;

    private TerminalRenderer(boolean colour) {
        this.colour = colour;
    }

    /** Returns a renderer that writes no escape sequences. */
    public static TerminalRenderer plain() {
        return new TerminalRenderer(false);
    }

    /** Returns a renderer that uses ANSI colours. */
    public static TerminalRenderer coloured() {
        return new TerminalRenderer(true);
    }

    /** Returns the diagnostic as lines that each end in LF. */
    public String render(Diagnostic diagnostic) {
        String accent = diagnostic.isError() ? RED : YELLOW;
        int lastLine = diagnostic.span().startPosition().line();
        for (Diagnostic.Related related : diagnostic.related()) {
            lastLine = Math.max(lastLine, related.span().startPosition().line());
        }
        String margin = " ".repeat(Integer.toString(lastLine).length() + 1);

        StringBuilder out = new StringBuilder();
        out.append(paint(accent, diagnostic.severity().label() + "[" + diagnostic.code() + "]"))
                .append(paint(BOLD, ": " + Wording.printable(diagnostic.message())))
                .append('\n');
        place(out, margin, diagnostic.span(), "^", accent, "");
        diagnostic.related().stream()
                .limit(MOST_RELATED)
                .forEach(related -> place(out, margin, related.span(), "-", BLUE, related.message()));
        if (diagnostic.related().size() > MOST_RELATED) {
            footnote(out, margin, "note", (diagnostic.related().size() - MOST_RELATED) + " more places are not shown");
        }
        diagnostic.hint().ifPresent(hint -> footnote(out, margin, "hint", hint));
        return out.toString();
    }

    private void place(StringBuilder out, String margin, Span span, String mark, String accent, String label) {
        out.append(margin).append(paint(BLUE, "--> ")).append(Wording.printable(span.toString()));
        String note = label.isEmpty() ? "" : " " + Wording.printable(label);
        if (!span.isPlaced()) {
            out.append(label.isEmpty() ? "" : ":").append(note).append('\n');
            return;
        }
        Excerpt excerpt = Excerpt.of(span);
        String number = Integer.toString(span.startPosition().line());
        String gutter = margin + paint(BLUE, " |");
        out.append('\n').append(gutter).append('\n');
        out.append(margin, number.length(), margin.length()).append(paint(BLUE, number + " |"));
        out.append((" " + excerpt.text()).stripTrailing()).append('\n');
        out.append(gutter).append(" ".repeat(excerpt.indent() + 1));
        out.append(paint(accent, mark.repeat(excerpt.width()) + note)).append('\n');
    }

    private void footnote(StringBuilder out, String margin, String kind, String text) {
        out.append(margin).append(paint(BLUE, " = ")).append(paint(BOLD, kind + ": "));
        out.append(Wording.printable(text)).append('\n');
    }

    private String paint(String style, String text) {
        return colour ? "\u001B[" + style + "m" + text + "\u001B[0m" : text;
    }
}
