package dev.quintet.diagnostics;

import java.util.Locale;

/** Something that an input could use without end. Passing a limit stops the work with {@code limit/<name>}. */
public enum Limit {
    /** Bytes in one input. */
    SIZE(64L << 20, 2_000_000_000L, "bytes"),
    /** Nesting of brackets, blocks, operators, elements, calls or variable lookups. */
    DEPTH(500, 1_000_000, "levels"),
    /** Characters or bytes in one result. */
    OUTPUT(64L << 20, 1_000_000_000L, "characters or bytes"),
    /** Work in one expansion or evaluation. */
    STEPS(100_000_000, Long.MAX_VALUE, "steps"),
    /** Game states in one Rado search. */
    STATES(2_000_000, 1_000_000_000L, "states"),
    /** Configurations in one check of all of a Rado schema's. */
    CONFIGS(4096, 1_000_000_000L, "configurations");

    private final long standard;
    private final long ceiling;
    private final String unit;

    Limit(long standard, long ceiling, String unit) {
        this.standard = standard;
        this.ceiling = ceiling;
        this.unit = unit;
    }

    /** Returns the name in lower case, as {@code --limit} takes it. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Returns the code of the diagnostic for passing this limit. */
    public String code() {
        return "limit/" + label();
    }

    long standard() {
        return standard;
    }

    long ceiling() {
        return ceiling;
    }

    String unit() {
        return unit;
    }
}
