package dev.quintet.rado.names;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Set;

/** A tag of one module. The {@link Entity#copies()} of its entity are the declarations that carry it. */
public final class Tag {
    private final Entity entity;
    final Set<Integer> exclusions = new LinkedHashSet<>();

    Tag(Entity entity) {
        this.entity = entity;
    }

    public Entity entity() {
        return entity;
    }

    /** Returns a number for each {@code exclusive} statement that lists this. */
    public Set<Integer> exclusions() {
        return exclusions;
    }

    boolean excludes(Tag other) {
        return !Collections.disjoint(exclusions, other.exclusions);
    }
}
