package dev.quintet.rado.solver.search;

import java.util.function.IntConsumer;
import java.util.function.IntPredicate;

/** Lists of {@code int}s under small keys, linked through shared arrays. Each list has its newest value first. */
public final class Buckets {
    private static final int END = -1;

    private final IntSet keys;
    private final int[] first;
    private final IntList next = new IntList();
    private final IntList values = new IntList();

    public Buckets(int keyBound) {
        keys = new IntSet(keyBound);
        first = new int[keyBound];
    }

    public void add(int key, int value) {
        next.add(keys.add(key) ? END : first[key]);
        first[key] = values.size();
        values.add(value);
    }

    public void forEach(int key, IntConsumer action) {
        for (int entry = head(key); entry != END; entry = next.get(entry)) {
            action.accept(values.get(entry));
        }
    }

    /** Drops the values that fail a test, which must not add under the same key. */
    public void retain(int key, IntPredicate keep) {
        int previous = END;
        for (int entry = head(key); entry != END; entry = next.get(entry)) {
            if (keep.test(values.get(entry))) {
                previous = entry;
            } else if (previous == END) {
                first[key] = next.get(entry);
            } else {
                next.set(previous, next.get(entry));
            }
        }
    }

    public void clear() {
        keys.clear();
        next.clear();
        values.clear();
    }

    private int head(int key) {
        return keys.contains(key) ? first[key] : END;
    }
}
