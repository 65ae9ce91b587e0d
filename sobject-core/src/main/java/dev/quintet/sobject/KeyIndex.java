package dev.quintet.sobject;

import java.util.HashMap;
import java.util.Map;

/** Where each key of a large array last stands. */
final class KeyIndex {
    private final Map<Key, Integer> positions;

    /** A map keeps colliding keys in a tree, but only if their own class is the one that is comparable. */
    private record Key(SObject object) implements Comparable<Key> {
        @Override
        public int compareTo(Key other) {
            return object.compareTo(other.object);
        }
    }

    KeyIndex(SObject[] keys) {
        Map<Key, Integer> all = new HashMap<>();
        for (int i = 0; i < keys.length; i++) {
            all.put(new Key(keys[i]), i);
        }
        positions = all;
    }

    int lastIndexOf(SObject key) {
        return positions.getOrDefault(new Key(key), -1);
    }
}
