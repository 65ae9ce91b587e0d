package dev.quintet.rado.names;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One name in one scope: every declaration of it, and the overrides that replace or delete it. */
public final class Slot {
    final Feed<Entity> feed = new Feed<>();
    private final Entity owner;
    private final String name;
    private @Nullable List<Patch> removals;

    Slot(Entity owner, String name) {
        this.owner = owner;
        this.name = name;
    }

    public Entity owner() {
        return owner;
    }

    public String name() {
        return name;
    }

    /** Includes the values of enums that are declared in the owner. */
    public List<Entity> entities() {
        return feed.items();
    }

    /** Returns the declarations that are no replacements. */
    public List<Entity> originals() {
        return entities().stream()
                .filter(entity -> entity.replaces == null && !entity.moot)
                .toList();
    }

    public List<Patch> removals() {
        return removals == null ? List.of() : removals;
    }

    void add(Patch removal) {
        if (removals == null) {
            removals = new ArrayList<>(1);
        }
        removals.add(removal);
    }
}
