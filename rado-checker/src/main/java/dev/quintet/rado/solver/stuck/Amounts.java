package dev.quintet.rado.solver.stuck;

import dev.quintet.rado.solver.search.Allowance;
import dev.quintet.rado.solver.term.Bounds;
import dev.quintet.rado.solver.term.Range;
import dev.quintet.rado.solver.term.Term;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The least and the most that each soft slot has gained, in the case that is being considered. */
final class Amounts implements Bounds {
    private final Split split;
    private final Allowance allowance;
    private final long[] least;
    private final long[] most;
    private final List<Before> history = new ArrayList<>();

    private record Before(int slot, long least, long most) {}

    /** Starts with no more than that every slot stays within some bounds. */
    Amounts(Split split, int slots, Bounds utmost, Allowance allowance) {
        this.split = split;
        this.allowance = allowance;
        least = new long[slots];
        most = new long[slots];
        split.softSlots().stream().forEach(slot -> most[slot] = split.mostWithin(slot, utmost.of(slot)));
    }

    @Override
    public Range of(int slot) {
        return split.valuesAfter(slot, least[slot], most[slot]);
    }

    long least(int slot) {
        return least[slot];
    }

    long most(int slot) {
        return most[slot];
    }

    int slotCount() {
        return least.length;
    }

    /** Tells whether a condition might hold. */
    boolean allow(Term condition) {
        allowance.evaluate(condition);
        return condition.range(this).high() > 0;
    }

    /** Tells whether a condition must hold. */
    boolean ensure(Term condition) {
        allowance.evaluate(condition);
        return condition.range(this).low() > 0;
    }

    /** Tells whether a condition might hold if no slot had gained more than some other amounts. */
    boolean allowWith(long[] gained, Term condition) {
        allowance.evaluate(condition);
        return condition.range(slot -> split.valuesAfter(slot, 0, gained[slot])).high() > 0;
    }

    /** Tells whether a condition must hold when the slots have gained exactly some amounts. */
    boolean ensureWith(long[] gained, Term condition) {
        allowance.evaluate(condition);
        return condition
                        .range(slot -> split.valuesAfter(slot, gained[slot], gained[slot]))
                        .low()
                > 0;
    }

    void atLeast(int slot, long amount) {
        history.add(new Before(slot, least[slot], most[slot]));
        least[slot] = amount;
    }

    void atMost(int slot, long amount) {
        history.add(new Before(slot, least[slot], most[slot]));
        most[slot] = amount;
    }

    /** Returns the slots whose most has been lowered, with their new most. */
    Map<Integer, Long> caps() {
        allowance.work(history.size() / 4);
        Map<Integer, Long> caps = new HashMap<>();
        for (Before before : history) {
            if (before.most() != most[before.slot()]) {
                caps.put(before.slot(), most[before.slot()]);
            }
        }
        return caps;
    }

    /** Returns a mark for {@link #undoTo}. */
    int mark() {
        return history.size();
    }

    void undoTo(int mark) {
        while (history.size() > mark) {
            Before before = history.remove(history.size() - 1);
            least[before.slot()] = before.least();
            most[before.slot()] = before.most();
        }
    }
}
