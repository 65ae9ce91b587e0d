package dev.quintet.rado.solver.stuck;

import dev.quintet.rado.solver.rules.Change;
import dev.quintet.rado.solver.term.Term;

/**
 * Growth of a soft slot.
 *
 * @param amount how far the slot moves in the way that helps, so above zero
 * @param latch the flag that keeps this from happening twice, which for a flag is itself, or {@link Change#NO_LATCH}
 */
record Gain(Term when, int slot, long amount, int latch) {
    boolean repeats() {
        return latch == Change.NO_LATCH;
    }

    /** Returns a key that is the same for each edge on which the same one-time gain lies. */
    long identity() {
        return (long) latch << Integer.SIZE | slot;
    }
}
