package dev.quintet.diagnostics;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Turns offsets into lines and columns in logarithmic time, however long the lines are. */
final class LineIndex {
    private final String text;
    private final int[] lineStarts;
    private final int[] pairEnds;

    LineIndex(String text) {
        IntStream.Builder starts = IntStream.builder().add(0);
        IntStream.Builder pairs = IntStream.builder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '\n' || (c == '\r' && !text.startsWith("\n", i + 1))) {
                starts.add(i + 1);
            } else if (i > 0 && Character.isSurrogatePair(text.charAt(i - 1), c)) {
                pairs.add(i + 1);
            }
        }
        this.text = text;
        this.lineStarts = starts.build().toArray();
        this.pairEnds = pairs.build().toArray();
    }

    int count() {
        return lineStarts.length;
    }

    int start(int line) {
        return lineStarts[line - 1];
    }

    int end(int line) {
        if (line == count()) {
            return text.length();
        }
        int next = lineStarts[line];
        return text.startsWith("\r\n", next - 2) ? next - 2 : next - 1;
    }

    Position position(int offset) {
        int line = countUpTo(lineStarts, offset);
        int start = start(line);
        int pairs = countUpTo(pairEnds, offset) - countUpTo(pairEnds, start);
        return new Position(line, offset - start - pairs + 1);
    }

    private static int countUpTo(int[] sorted, int value) {
        int found = Arrays.binarySearch(sorted, value);
        return found >= 0 ? found + 1 : -found - 1;
    }
}
