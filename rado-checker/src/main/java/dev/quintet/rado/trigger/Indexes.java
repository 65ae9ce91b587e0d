package dev.quintet.rado.trigger;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** An immutable set of variables, nodes or functions by index, or all that there are. */
final class Indexes {
    static final Indexes NONE = new Indexes(new int[0]);
    static final Indexes ALL = new Indexes(new int[] {-1});

    private final int[] sorted;

    private Indexes(int[] sorted) {
        this.sorted = sorted;
    }

    static Indexes of(int index) {
        return new Indexes(new int[] {index});
    }

    boolean isEmpty() {
        return sorted.length == 0;
    }

    boolean isAll() {
        return size() == 1 && sorted[0] < 0;
    }

    int size() {
        return sorted.length;
    }

    /** Not for all. */
    IntStream stream() {
        return Arrays.stream(sorted);
    }

    Indexes union(Indexes other) {
        if (isAll() || other.isEmpty() || equals(other)) {
            return this;
        } else if (other.isAll() || isEmpty()) {
            return other;
        }
        int[] merged = new int[size() + other.size()];
        int count = 0;
        for (int i = 0, j = 0; i < size() || j < other.size(); count++) {
            int mine = i < size() ? sorted[i] : Integer.MAX_VALUE;
            int theirs = j < other.size() ? other.sorted[j] : Integer.MAX_VALUE;
            merged[count] = Math.min(mine, theirs);
            i += mine <= theirs ? 1 : 0;
            j += theirs <= mine ? 1 : 0;
        }
        return count == size() ? this : new Indexes(Arrays.copyOf(merged, count));
    }

    /** Returns the least index that both have, which is -1 if both are all. */
    OptionalInt firstShared(Indexes other) {
        if (isAll() || other.isAll()) {
            return (isAll() ? other : this).stream().findFirst();
        }
        return stream()
                .filter(index -> Arrays.binarySearch(other.sorted, index) >= 0)
                .findFirst();
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Indexes that && Arrays.equals(sorted, that.sorted);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(sorted);
    }
}
