package dev.quintet.rado.solver.term;

/** How two numbers can be compared. */
public enum Relation {
    BELOW,
    AT_MOST,
    EQUAL,
    UNEQUAL,
    AT_LEAST,
    ABOVE;

    /** Tells whether the relation holds of two numbers that compare with the given sign. */
    boolean holdsFor(int sign) {
        return switch (this) {
            case BELOW -> sign < 0;
            case AT_MOST -> sign <= 0;
            case EQUAL -> sign == 0;
            case UNEQUAL -> sign != 0;
            case AT_LEAST -> sign >= 0;
            case ABOVE -> sign > 0;
        };
    }

    Relation negated() {
        return switch (this) {
            case BELOW -> AT_LEAST;
            case AT_MOST -> ABOVE;
            case EQUAL -> UNEQUAL;
            case UNEQUAL -> EQUAL;
            case AT_LEAST -> BELOW;
            case ABOVE -> AT_MOST;
        };
    }

    /** Returns the relation with its two sides exchanged. */
    Relation mirrored() {
        return switch (this) {
            case BELOW -> ABOVE;
            case AT_MOST -> AT_LEAST;
            case AT_LEAST -> AT_MOST;
            case ABOVE -> BELOW;
            case EQUAL, UNEQUAL -> this;
        };
    }

    Sense sense() {
        return switch (this) {
            case BELOW, AT_MOST -> Sense.FALLING;
            case AT_LEAST, ABOVE -> Sense.RISING;
            case EQUAL -> Sense.EQUAL;
            case UNEQUAL -> Sense.UNEQUAL;
        };
    }
}
