package dev.quintet.diagnostics;

import java.util.Locale;

/** How much a diagnostic matters. */
public enum Severity {
    /** The input is refused. */
    ERROR,
    /** The input works, but probably not as meant. */
    WARNING;

    /** Returns the name in lower case, as reports spell it. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
