package dev.quintet.rado.solver.term;

/** How a slot moves the value of a term that reads it. */
public enum Sense {
    /** The term never falls as the slot rises. */
    RISING,
    /** The term never rises as the slot rises. */
    FALLING,
    /** The term is highest when the slot equals the pivot. */
    EQUAL,
    /** The term is lowest when the slot equals the pivot. */
    UNEQUAL,
    ANY;

    Sense opposite() {
        return switch (this) {
            case RISING -> FALLING;
            case FALLING -> RISING;
            case EQUAL -> UNEQUAL;
            case UNEQUAL -> EQUAL;
            case ANY -> ANY;
        };
    }
}
