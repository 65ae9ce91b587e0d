package dev.quintet.preview.picture;

import dev.quintet.diagnostics.Wording;
import java.util.ArrayList;
import java.util.List;

/** Text cut to a size that fits a picture, and measured for the page's 12-pixel monospaced font. */
record Caption(List<String> lines) {
    private static final double CELL_WIDTH = 7.3;
    private static final double LINE_HEIGHT = 16;
    private static final int LONGEST_LINE = 36;
    private static final int MOST_LINES = 8;
    private static final int FIRST_WIDE_CHARACTER = 0x2E80;

    static Caption of(String text) {
        List<String> lines = new ArrayList<>(
                text.lines().limit(MOST_LINES + 1).map(Caption::cut).toList());
        if (lines.size() > MOST_LINES) {
            lines.set(MOST_LINES, "…");
        }
        return new Caption(lines);
    }

    double width() {
        return CELL_WIDTH * lines.stream().mapToInt(Caption::cells).max().orElse(0);
    }

    double height() {
        return LINE_HEIGHT * lines.size();
    }

    private static String cut(String line) {
        boolean fits = line.codePointCount(0, line.length()) <= LONGEST_LINE;
        return Wording.printable(fits ? line : line.substring(0, line.offsetByCodePoints(0, LONGEST_LINE - 1)) + "…");
    }

    private static int cells(String line) {
        return line.codePoints().map(c -> c < FIRST_WIDE_CHARACTER ? 1 : 2).sum();
    }
}
