package dev.quintet.rasl.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The positions of an element's attributes or children, by name. */
public final class Names {
    public static final int ABSENT = -1;

    private static final Names NONE = new Names(List.of());
    private static final int MOST_SCANNED = 8;

    private final Map<String, Integer> positions = new HashMap<>();
    private final String[] scanned;

    private Names(List<String> names) {
        names.forEach(name -> positions.put(name, positions.size()));
        scanned = names.stream().limit(MOST_SCANNED).map(String::intern).toArray(String[]::new);
    }

    static Names of(List<String> names) {
        return names.isEmpty() ? NONE : new Names(names);
    }

    /** Returns the position of a name, or {@link #ABSENT}. */
    @SuppressWarnings("ReferenceEquality") // only a shortcut: the XML and JSON parsers intern names too
    public int positionOf(String name) {
        for (int i = 0; i < scanned.length; i++) {
            if (scanned[i] == name) {
                return i;
            }
        }
        return positions.getOrDefault(name, ABSENT);
    }

    public boolean has(String name) {
        return positionOf(name) != ABSENT;
    }

    public Iterable<String> all() {
        return positions.keySet();
    }
}
