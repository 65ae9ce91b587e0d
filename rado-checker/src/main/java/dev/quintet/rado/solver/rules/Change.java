package dev.quintet.rado.solver.rules;

import dev.quintet.rado.solver.term.Term;
import dev.quintet.rado.solver.term.Terms;
import java.util.List;

/**
 * One write to one slot. Its terms read the state from before the whole rule.
 *
 * @param amount the constant that is set or added
 * @param operand the term that is assigned, or the amount as a term
 * @param when the condition for the write to happen
 * @param latch the slot that is set along with this write and must not have been set before, or {@link #NO_LATCH}
 * @param bundle the writes whose latch this one sets
 */
public record Change(int slot, Kind kind, long amount, Term operand, Term when, int latch, List<Change> bundle) {
    public static final int NO_LATCH = -1;

    /** The shapes of a write, from the one that tells the analysis most to the one that tells it least. */
    public enum Kind {
        SET,
        ADD,
        ASSIGN
    }

    public static Change set(int slot, long value) {
        return new Change(slot, Kind.SET, value, Terms.of(value), Terms.TRUE, NO_LATCH, List.of());
    }

    public static Change add(int slot, long amount) {
        return new Change(slot, Kind.ADD, amount, Terms.of(amount), Terms.TRUE, NO_LATCH, List.of());
    }

    public static Change assign(int slot, Term value) {
        return new Change(slot, Kind.ASSIGN, 0, value, Terms.TRUE, NO_LATCH, List.of());
    }

    public Change onlyIf(Term condition) {
        return new Change(slot, kind, amount, operand, Terms.and(condition, when), latch, bundle);
    }

    public boolean hasLatch() {
        return latch != NO_LATCH;
    }

    /** Tells whether the two do the same when they happen. */
    public boolean isLike(Change other) {
        return slot == other.slot && kind == other.kind && operand.equals(other.operand);
    }

    Change behind(int newLatch) {
        return new Change(slot, kind, amount, operand, when, newLatch, bundle);
    }

    Change carrying(List<Change> newBundle) {
        return new Change(slot, kind, amount, operand, when, latch, List.copyOf(newBundle));
    }
}
