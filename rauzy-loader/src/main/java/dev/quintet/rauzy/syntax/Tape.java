package dev.quintet.rauzy.syntax;

import dev.quintet.diagnostics.Source;
import java.util.Arrays;

/**
 * Where each key and value of a JSON text stands, in twelve bytes apiece, so that the largest input fits a small heap.
 *
 * <p>Entries come in the order in which the parser finishes them: a container follows its content, and a key follows
 * its value. Nothing is added once the parse is over.
 */
final class Tape {
    private static final int FIELDS = 3;
    private static final int PAGE_BITS = 10;
    private static final int PAGE_ENTRIES = 1 << PAGE_BITS;

    private final Source source;
    private final String text;
    private int[][] pages = new int[1][];
    private int count;

    Tape(Source source) {
        this.source = source;
        this.text = source.text();
    }

    /** Adds an entry, whose content is the entries before it that lie inside it. */
    void addContainer(int start, int end) {
        int before = count - 1;
        while (before >= 0 && start(before) > start) {
            before = before(before);
        }
        add(start, end, before);
    }

    void addLeaf(int start, int end) {
        add(start, end, count - 1);
    }

    Json last() {
        return new Json(this, count - 1);
    }

    Source source() {
        return source;
    }

    String text() {
        return text;
    }

    int start(int entry) {
        return field(entry, 0);
    }

    int end(int entry) {
        return field(entry, 1);
    }

    boolean hasContent(int entry) {
        return before(entry) != entry - 1;
    }

    /** Returns the entries directly inside one. */
    int[] children(int entry) {
        int outside = before(entry);
        int size = 0;
        for (int child = entry - 1; child > outside; child = before(child)) {
            size++;
        }
        int[] children = new int[size];
        for (int child = entry - 1; child > outside; child = before(child)) {
            children[--size] = child;
        }
        return children;
    }

    /** Returns the last entry that comes before this one and all its content. */
    private int before(int entry) {
        return field(entry, 2);
    }

    private int field(int entry, int field) {
        return pages[entry >> PAGE_BITS][(entry & (PAGE_ENTRIES - 1)) * FIELDS + field];
    }

    private void add(int start, int end, int before) {
        int page = count >> PAGE_BITS;
        int at = (count & (PAGE_ENTRIES - 1)) * FIELDS;
        if (at == 0) {
            pages = page < pages.length ? pages : Arrays.copyOf(pages, 2 * page);
            pages[page] = new int[PAGE_ENTRIES * FIELDS];
        }
        pages[page][at] = start;
        pages[page][at + 1] = end;
        pages[page][at + 2] = before;
        count++;
    }
}
