package dev.quintet.rado.solver.term;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** A saved {@link Valuation}. It shares its unchanged pages with the snapshot that it came from. */
public final class Snapshot {
    private static final int LEAST_PAGE_SHIFT = 4;
    private static final int HEADER_BYTES = 24;

    final long[][] pages;
    final int pageShift;
    final long hash;
    private final int ownPages;
    private boolean isClaimed;

    Snapshot(long[][] pages, int pageShift, long hash, int ownPages) {
        this.pages = pages;
        this.pageShift = pageShift;
        this.hash = hash;
        this.ownPages = ownPages;
    }

    static Snapshot of(long[] values) {
        // Pages of about the square root balance the table of pages against the one or two that a move changes.
        int shift = Math.max(LEAST_PAGE_SHIFT, (Integer.SIZE - Integer.numberOfLeadingZeros(values.length) - 1) / 2);
        long[][] pages = new long[(values.length + (1 << shift) - 1) >> shift][];
        for (int page = 0; page < pages.length; page++) {
            pages[page] = Arrays.copyOfRange(values, page << shift, Math.min(values.length, (page + 1) << shift));
        }
        long hash = 0;
        for (int slot = 0; slot < values.length; slot++) {
            hash += hash(slot, values[slot]);
        }
        return new Snapshot(pages, shift, hash, pages.length);
    }

    /** A snapshot's hash is the sum of these, so a change updates it at once. */
    static long hash(int slot, long value) {
        long mixed = (value + slot * 0x9E3779B97F4A7C15L) * 0xBF58476D1CE4E5B9L;
        mixed = (mixed ^ (mixed >>> 31)) * 0x94D049BB133111EBL;
        return mixed ^ (mixed >>> 29);
    }

    public long get(int slot) {
        return pages[slot >> pageShift][slot & ((1 << pageShift) - 1)];
    }

    int size() {
        return pages.length == 0 ? 0 : ((pages.length - 1) << pageShift) + pages[pages.length - 1].length;
    }

    /** Returns the memory that this does not share with the snapshot before it, or 0 if that was asked before. */
    public long claimBytes() {
        if (isClaimed) {
            return 0;
        }
        isClaimed = true;
        long page = HEADER_BYTES + (long) Long.BYTES * Math.min(size(), 1 << pageShift);
        return 2 * HEADER_BYTES + (long) Integer.BYTES * pages.length + ownPages * page;
    }

    /** Reports the slots in which another snapshot differs, and returns how many words that took to find out. */
    public int forEachDifference(Snapshot other, IntConsumer slots) {
        int compared = pages.length;
        for (int page = 0; page < pages.length; page++) {
            long[] mine = pages[page];
            long[] theirs = other.pages[page];
            for (int i = 0; mine != theirs && i < mine.length; i++, compared++) {
                if (mine[i] != theirs[i]) {
                    slots.accept((page << pageShift) + i);
                }
            }
        }
        return compared;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Snapshot that && hash == that.hash && Arrays.deepEquals(pages, that.pages);
    }

    @Override
    public int hashCode() {
        return Long.hashCode(hash);
    }
}
