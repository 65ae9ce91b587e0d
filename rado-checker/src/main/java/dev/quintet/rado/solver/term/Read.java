package dev.quintet.rado.solver.term;

/**
 * One use of a slot in a term.
 *
 * @param pivot the constant that the slot is compared with, or {@link #NO_PIVOT} if it is used in another way
 */
public record Read(int slot, Sense sense, long pivot) {
    static final long NO_PIVOT = Long.MIN_VALUE;

    public boolean hasPivot() {
        return pivot != NO_PIVOT;
    }
}
