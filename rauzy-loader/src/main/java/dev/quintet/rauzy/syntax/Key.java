package dev.quintet.rauzy.syntax;

import dev.quintet.diagnostics.Wording;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The members that Rauzy gives a meaning, and the JSON type of each. */
public enum Key {
    NATURE(Json.Type.STRING),
    LIBRARY(Json.Type.STRING),
    EXTENDS(Json.Type.STRING),
    FROM(Json.Type.ARRAY),
    TO(Json.Type.ARRAY),
    DIRECTIONAL(Json.Type.BOOLEAN),
    PROPERTIES(Json.Type.OBJECT),
    OBJECTS(Json.Type.OBJECT),
    RELATIONS(Json.Type.OBJECT);

    private static final Map<String, Key> BY_WORD = new HashMap<>();

    static {
        for (Key key : values()) {
            BY_WORD.put(key.word, key);
        }
    }

    private final String word = name().toLowerCase(Locale.ROOT);
    private final Json.Type type;

    Key(Json.Type type) {
        this.type = type;
    }

    public static @Nullable Key named(String word) {
        return BY_WORD.get(word);
    }

    /** Returns the key as a file has it. */
    public String word() {
        return word;
    }

    String quoted() {
        return Wording.quote(word);
    }

    Json.Type type() {
        return type;
    }
}
