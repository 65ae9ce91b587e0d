package dev.quintet.rasl.run;

import dev.quintet.diagnostics.Wording;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The way from the top of the form data to one entry of a list. It is spelled out only for a fault. */
public final class Trail {
    public static final Trail TOP = new Trail(null, List.of(), -1);

    private final @Nullable Trail outer;
    private final List<String> keys;
    private final int index;
    private final int depth;

    private Trail(@Nullable Trail outer, List<String> keys, int index) {
        this.outer = outer;
        this.keys = keys;
        this.index = index;
        this.depth = outer == null ? 0 : outer.depth + keys.size();
    }

    /** Goes on to an entry of the list at some keys. */
    public Trail entry(List<String> list, int position) {
        return new Trail(this, list, position);
    }

    /** Goes on to the object at some keys. */
    public Trail member(List<String> path) {
        return new Trail(this, path, -1);
    }

    /** Returns the number of keys on the way. */
    public int depth() {
        return depth;
    }

    /** Returns the path to something inside the entry, in quotes: {@code `order[2].line[0].sku`}. */
    public String quote(List<String> inside) {
        Deque<String> steps = new ArrayDeque<>(inside);
        for (Trail at = this; at.outer != null; at = at.outer) {
            steps.addFirst(String.join(".", at.keys) + (at.index < 0 ? "" : "[" + at.index + "]"));
        }
        return Wording.quote(String.join(".", steps));
    }
}
