package dev.quintet.rado.solver.term;

import java.util.Arrays;

/** The value of every slot, for one thread to change. Saving and restoring copy only the pages that differ. */
public final class Valuation {
    private final long[] values;
    private final Boxes boxes;
    private final int pageShift;
    private final boolean[] dirty;
    private boolean anyDirty;
    private long hash;
    private Snapshot base;

    public Valuation(long[] values, Boxes boxes) {
        this(Snapshot.of(values), boxes);
    }

    /** Starts from a snapshot whose boxed values the boxes hold. */
    public Valuation(Snapshot start, Boxes boxes) {
        this.boxes = boxes;
        base = start;
        pageShift = start.pageShift;
        hash = start.hash;
        dirty = new boolean[start.pages.length];
        values = new long[start.size()];
        for (int page = 0; page < dirty.length; page++) {
            load(start, page);
        }
    }

    public int size() {
        return values.length;
    }

    public Boxes boxes() {
        return boxes;
    }

    public long get(int slot) {
        return values[slot];
    }

    /** Sets a slot, and tells whether that changed it. */
    public boolean set(int slot, long value) {
        if (values[slot] == value) {
            return false;
        }
        hash += Snapshot.hash(slot, value) - Snapshot.hash(slot, values[slot]);
        values[slot] = value;
        dirty[slot >> pageShift] = true;
        anyDirty = true;
        return true;
    }

    public long[] toArray() {
        return values.clone();
    }

    public Snapshot snapshot() {
        if (anyDirty) {
            long[][] pages = base.pages.clone();
            int copied = 0;
            for (int page = 0; page < pages.length; page++) {
                if (dirty[page]) {
                    int first = page << pageShift;
                    pages[page] = Arrays.copyOfRange(values, first, first + pages[page].length);
                    copied++;
                }
            }
            settle(new Snapshot(pages, pageShift, hash, copied));
        }
        return base;
    }

    @SuppressWarnings("ReferenceEquality") // Comparing by content is the work that this saves.
    public void restore(Snapshot saved) {
        if (anyDirty || saved != base) {
            for (int page = 0; page < dirty.length; page++) {
                if (dirty[page] || saved.pages[page] != base.pages[page]) {
                    load(saved, page);
                }
            }
            hash = saved.hash;
            settle(saved);
        }
    }

    private void load(Snapshot saved, int page) {
        System.arraycopy(saved.pages[page], 0, values, page << pageShift, saved.pages[page].length);
    }

    private void settle(Snapshot newBase) {
        base = newBase;
        Arrays.fill(dirty, false);
        anyDirty = false;
    }
}
