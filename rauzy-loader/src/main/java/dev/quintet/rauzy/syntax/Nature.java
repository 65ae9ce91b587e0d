package dev.quintet.rauzy.syntax;

import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a JSON object stands for, which decides the members that it knows. */
public enum Nature {
    OBJECT(Key.EXTENDS, Key.OBJECTS, Key.RELATIONS, Key.PROPERTIES, Key.LIBRARY),
    RELATION(Key.EXTENDS, Key.FROM, Key.TO, Key.DIRECTIONAL, Key.PROPERTIES),
    LIBRARY(Key.OBJECTS, Key.RELATIONS);

    private final String word = name().toLowerCase(Locale.ROOT);

    @SuppressWarnings("ImmutableEnumChecker") // never changed, and never handed out
    private final Set<Key> keys;

    Nature(Key... members) {
        keys = EnumSet.of(Key.NATURE, members);
    }

    /** Returns the value of {@code nature}. */
    public String word() {
        return word;
    }

    /** Returns the member of that name, or null if it is unknown here. */
    public @Nullable Key key(String name) {
        Key key = Key.named(name);
        return key != null && keys.contains(key) ? key : null;
    }

    String withArticle() {
        return (this == OBJECT ? "an " : "a ") + word;
    }
}
