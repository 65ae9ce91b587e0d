package dev.quintet.diagnostics;

/**
 * The part of a source line around a span, safe to print.
 *
 * @param indent the terminal cells before the span
 * @param width the terminal cells that the span covers, at least one
 */
record Excerpt(String text, int indent, int width) {
    private static final int CONTEXT = 70;
    private static final int LONGEST_MARK = 80;

    static Excerpt of(Span span) {
        String text = span.source().text();
        Span line = span.source().line(span.startPosition().line());
        int start = Math.min(span.start(), line.end());
        int end = boundary(text, Math.min(Math.min(span.end(), line.end()), start + LONGEST_MARK));
        int from = boundary(text, Math.max(line.start(), start - CONTEXT));
        int to = boundary(text, Math.min(line.end(), end + CONTEXT));

        String before = (from > line.start() ? "…" : "") + visible(text.substring(from, start));
        String marked = visible(text.substring(start, end));
        String after = visible(text.substring(end, to)) + (to < line.end() ? "…" : "");
        return new Excerpt(before + marked + after, cells(before), Math.max(1, cells(marked)));
    }

    private static int boundary(String text, int offset) {
        boolean insidePair = offset > 0
                && offset < text.length()
                && Character.isSurrogatePair(text.charAt(offset - 1), text.charAt(offset));
        return insidePair ? offset + 1 : offset;
    }

    private static String visible(String text) {
        StringBuilder out = new StringBuilder();
        text.replace("\t", "    ").codePoints().forEach(c -> out.appendCodePoint(Wording.isUnsafe(c) ? '\uFFFD' : c));
        return out.toString();
    }

    private static int cells(String text) {
        return text.codePoints().map(Excerpt::cells).sum();
    }

    private static int cells(int c) {
        int type = Character.getType(c);
        if (type == Character.NON_SPACING_MARK || type == Character.ENCLOSING_MARK || type == Character.FORMAT) {
            return 0;
        }
        boolean wide = Character.isIdeographic(c)
                || (c >= 0x3000 && c <= 0x33FF) // kana and East Asian punctuation
                || (c >= 0xAC00 && c <= 0xD7A3) // Hangul
                || (c >= 0xFF01 && c <= 0xFF60) // full-width forms
                || (c >= 0x1F300 && c <= 0x1FAFF); // emoji
        return wide ? 2 : 1;
    }
}
