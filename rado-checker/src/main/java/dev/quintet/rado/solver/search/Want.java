package dev.quintet.rado.solver.search;

/** Which values of a slot serve the goal better. */
public enum Want {
    /** Nothing that matters reads the slot. */
    NOTHING,
    MORE,
    LESS,
    /** More helps in one place and less in another, so no value stands in for a different one. */
    EXACT;

    static Want toward(long direction) {
        return direction > 0 ? MORE : LESS;
    }

    Want with(Want other) {
        return this == NOTHING ? other : other == NOTHING || other == this ? this : EXACT;
    }

    Want opposite() {
        return this == MORE ? LESS : this == LESS ? MORE : this;
    }
}
