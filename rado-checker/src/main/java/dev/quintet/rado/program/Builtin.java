package dev.quintet.rado.program;

import java.util.Locale;

/** The functions of {@code std}. Those from {@code MIN} to {@code COUNT} take one list. */
public enum Builtin {
    MIN,
    MAX,
    SUM,
    LEN,
    ANY,
    ALL,
    COUNT,
    /** Takes a list and an element. */
    CONTAINS,
    ABS,
    FLOOR,
    CEIL,
    DIV;

    public static Builtin named(String label) {
        return valueOf(label.toUpperCase(Locale.ROOT));
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
