package dev.quintet.rauzy.model;

import java.util.List;

/** Ranges of a list of parts that is sorted by position in the {@link Forest}. The upper bound is excluded. */
final class Positions {
    private Positions() {}

    static boolean anyBetween(List<Part> sorted, int from, int to) {
        int index = firstFrom(sorted, from);
        return index < sorted.size() && sorted.get(index).position < to;
    }

    static List<Part> between(List<Part> sorted, int from, int to) {
        return sorted.subList(firstFrom(sorted, from), firstFrom(sorted, to));
    }

    private static int firstFrom(List<Part> sorted, int position) {
        int low = 0;
        for (int high = sorted.size(); low < high; ) {
            int middle = (low + high) >>> 1;
            if (sorted.get(middle).position < position) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
