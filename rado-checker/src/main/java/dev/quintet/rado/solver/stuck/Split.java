package dev.quintet.rado.solver.stuck;

import dev.quintet.rado.solver.rules.Change;
import dev.quintet.rado.solver.rules.Rule;
import dev.quintet.rado.solver.search.Habits;
import dev.quintet.rado.solver.search.Machine;
import dev.quintet.rado.solver.search.Stakes;
import dev.quintet.rado.solver.search.Want;
import dev.quintet.rado.solver.term.Range;
import dev.quintet.rado.solver.term.Term;
import dev.quintet.rado.solver.term.Terms;
import java.util.BitSet;

/**
 * Divides the state into a <em>soft</em> part, which only grows and only helps, and a <em>hard</em> part, whose changes
 * do not depend on the soft part. A counter can be in both: the keys found are soft, and the keys spent are hard.
 */
final class Split {
    /** An amount that has no bound. */
    static final long ENDLESS = Long.MAX_VALUE;

    private static final long LARGEST_SOFT_VALUE = 1L << 40;

    private final Stakes stakes;
    private final Habits habits;
    private final BitSet hard;
    private final BitSet soft = new BitSet();

    /** Makes the soft part as large as it can be without some slots. */
    Split(Machine machine, BitSet forcedHard) {
        stakes = machine.stakes();
        habits = stakes.habits();
        hard = (BitSet) forcedHard.clone();
        for (int slot = 0; slot < machine.values().size(); slot++) {
            if (!couldBeSoft(slot)) {
                hard.set(slot);
            }
        }
        int[] rules = machine.board().eventfulRules();
        for (int known = -1; known != hard.cardinality(); ) {
            known = hard.cardinality();
            machine.allowance().work(rules.length);
            for (int rule : rules) {
                hardenInputs(machine.board().rule(rule));
            }
        }
        for (int id : rules) {
            Rule rule = machine.board().rule(id);
            rule.changes().stream().filter(it -> isSoft(rule, it)).forEach(it -> soft.set(it.slot()));
        }
    }

    /** Tells whether a slot has a soft part. */
    boolean isSoft(int slot) {
        return soft.get(slot);
    }

    BitSet softSlots() {
        return (BitSet) soft.clone();
    }

    boolean isSoft(Rule rule, Change change) {
        if (!couldBeSoft(change)) {
            return false;
        }
        if (change.kind() == Change.Kind.SET) {
            return true;
        }
        return change.hasLatch()
                ? stakes.isPickup(change.latch()) && !hard.get(change.latch())
                : rule.changes().stream().allMatch(it -> !stakes.isLive(it.slot()) || couldBeSoft(it));
    }

    boolean isHard(Rule rule, Change change) {
        return stakes.isLive(change.slot()) && !isSoft(rule, change);
    }

    /** Returns the value of a soft slot that has gained an amount and spent nothing. */
    long valueAfter(int slot, long amount) {
        if (amount == ENDLESS) {
            return rises(slot) ? Long.MAX_VALUE : Long.MIN_VALUE;
        }
        return habits.start(slot) + (rises(slot) ? amount : -amount);
    }

    Range valuesAfter(int slot, long least, long most) {
        return rises(slot)
                ? new Range(valueAfter(slot, least), valueAfter(slot, most))
                : new Range(valueAfter(slot, most), valueAfter(slot, least));
    }

    /** Returns a slot's whole value, given its hard part and a term for its value had nothing hard happened. */
    Term whole(int slot, long hardValue, Term softValue) {
        Term sum = Terms.plus(softValue, Terms.of(hardValue - habits.start(slot)));
        return habits.boundedAddition(slot)
                .map(it -> Terms.apply(it.stop(), sum, Terms.of(it.bound())))
                .orElse(sum);
    }

    /** Returns the most that a soft slot can have gained while it stays in a range. */
    long mostWithin(int slot, Range range) {
        long end = rises(slot) ? range.high() : range.low();
        // Gains go on counting after a counter has stopped at its bound.
        boolean isFull =
                habits.boundedAddition(slot).filter(it -> it.bound() == end).isPresent();
        return isFull || end == Long.MAX_VALUE || end == Long.MIN_VALUE ? ENDLESS : Math.abs(end - habits.start(slot));
    }

    private boolean rises(int slot) {
        return habits.isFlag(slot) ? habits.done(slot) > habits.start(slot) : stakes.want(slot) == Want.MORE;
    }

    private boolean couldBeSoft(int slot) {
        return stakes.isLive(slot)
                && stakes.want(slot) != Want.EXACT
                && (habits.isFlag(slot) || habits.isCounter(slot))
                && Math.abs(habits.start(slot)) < LARGEST_SOFT_VALUE;
    }

    private boolean couldBeSoft(Change change) {
        return !hard.get(change.slot()) && stakes.isGood(change);
    }

    private void hardenInputs(Rule rule) {
        for (Change change : rule.changes()) {
            if (isHard(rule, change)) {
                harden(change.when().slots());
                harden(change.operand().slots());
                if (change.hasLatch()) {
                    hard.set(change.latch());
                }
            }
        }
    }

    private void harden(int[] slots) {
        for (int slot : slots) {
            hard.set(slot);
        }
    }
}
