package dev.quintet.rasl.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Paths in the form data as a tree of keys, with the uses made of each. Only a {@link Compilation} changes it. */
public final class Shape {
    private final Map<String, Shape> parts = new LinkedHashMap<>();
    private boolean value;
    private boolean list;
    private boolean single;
    private @Nullable Shape repeats;

    Shape() {}

    public Map<String, Shape> parts() {
        return Collections.unmodifiableMap(parts);
    }

    public boolean isParent() {
        return !parts.isEmpty();
    }

    /** Tells whether a variable ends here. */
    public boolean isValue() {
        return value;
    }

    /** Tells whether a repeated element walks this. */
    public boolean isList() {
        return list;
    }

    /** Tells whether some path takes this for one value or object, even if it is a list to another. */
    public boolean isSingle() {
        return single;
    }

    /** Returns the shape of the entries, if this is a list that {@code ^name[]} nests. */
    public Optional<Shape> repeats() {
        return Optional.ofNullable(repeats);
    }

    Shape addValue(List<String> keys) {
        Shape end = addSingle(keys);
        end.value = true;
        return end;
    }

    Shape addList(List<String> keys) {
        int last = keys.size() - 1;
        Shape end = addSingle(keys.subList(0, last)).part(keys.get(last));
        end.list = true;
        return end;
    }

    void repeat(Shape entry) {
        repeats = entry;
    }

    private Shape addSingle(List<String> keys) {
        Shape at = this;
        for (String key : keys) {
            at = at.part(key);
            at.single = true;
        }
        return at;
    }

    private Shape part(String key) {
        return parts.computeIfAbsent(key, absent -> new Shape());
    }
}
