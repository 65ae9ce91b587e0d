package dev.quintet.rado.solver.rules;

import dev.quintet.rado.solver.term.Arithmetic;
import dev.quintet.rado.solver.term.Term;
import dev.quintet.rado.solver.term.Terms;
import dev.quintet.rado.solver.term.Valuation;
import java.util.List;

/**
 * One write to one slot. Its terms read the state from before the whole rule.
 *
 * @param amount the constant that is set or added
 * @param bound the value that an addition stops at, as in {@code min(X + 1, 9)}, or {@link #NO_BOUND}
 * @param operand the term that is assigned, or the amount as a term
 * @param when the condition for the write to happen
 * @param latch the slot that is set along with this write and must not have been set before, or {@link #NO_LATCH}
 * @param bundle the writes whose latch this one sets
 */
public record Change(
        int slot, Kind kind, long amount, long bound, Term operand, Term when, int latch, List<Change> bundle) {
    public static final long NO_BOUND = Long.MIN_VALUE;
    public static final int NO_LATCH = -1;

    /** The shapes of a write, from the one that tells the analysis most to the one that tells it least. */
    public enum Kind {
        SET,
        ADD,
        ASSIGN
    }

    public static Change set(int slot, long value) {
        return new Change(slot, Kind.SET, value, NO_BOUND, Terms.of(value), Terms.TRUE, NO_LATCH, List.of());
    }

    public static Change add(int slot, long amount, long bound) {
        return new Change(slot, Kind.ADD, amount, bound, Terms.of(amount), Terms.TRUE, NO_LATCH, List.of());
    }

    public static Change assign(int slot, Term value) {
        return new Change(slot, Kind.ASSIGN, 0, NO_BOUND, value, Terms.TRUE, NO_LATCH, List.of());
    }

    public Change onlyIf(Term condition) {
        return new Change(slot, kind, amount, bound, operand, Terms.and(condition, when), latch, bundle);
    }

    /** Returns this under another condition, and not yet paired with a latch or a bundle. */
    Change under(Term condition) {
        return new Change(slot, kind, amount, bound, operand, condition, NO_LATCH, List.of());
    }

    public boolean hasBound() {
        return bound != NO_BOUND;
    }

    /** Returns the operator that holds an addition to its bound. */
    public Arithmetic stop() {
        return amount > 0 ? Arithmetic.MIN : Arithmetic.MAX;
    }

    /** Returns what this makes of a value, with its operand read from a state. */
    long appliedTo(long value, Valuation state) {
        if (kind != Kind.ADD) {
            return operand.value(state);
        }
        long sum = state.boxes().add(value, amount);
        return hasBound() ? state.boxes().apply(stop(), sum, bound) : sum;
    }

    public boolean hasLatch() {
        return latch != NO_LATCH;
    }

    /** Tells whether the two do the same when they happen. */
    public boolean isLike(Change other) {
        return slot == other.slot && kind == other.kind && bound == other.bound && operand.equals(other.operand);
    }

    Change behind(int newLatch) {
        return new Change(slot, kind, amount, bound, operand, when, newLatch, bundle);
    }

    Change carrying(List<Change> newBundle) {
        return new Change(slot, kind, amount, bound, operand, when, latch, List.copyOf(newBundle));
    }
}
