package dev.quintet.rado.solver.stuck;

import dev.quintet.rado.solver.term.Term;
import java.util.List;

/** What one real play has gained so far. */
final class Purse {
    private final Amounts amounts;
    private final long[] gained;

    Purse(Amounts amounts) {
        this.amounts = amounts;
        gained = new long[amounts.slotCount()];
    }

    long gained(int slot) {
        return gained[slot];
    }

    boolean meets(Term condition) {
        return amounts.ensureWith(gained, condition);
    }

    /** Tells whether it is known exactly what an edge gives, and that this stays within the case's amounts. */
    boolean canAfford(Edge edge) {
        for (Gain gain : edge.gains()) {
            boolean happens = happens(gain);
            if (happens && gain.amount() > amounts.most(gain.slot()) - gained[gain.slot()]) {
                return false;
            }
            if (!happens && isUntaken(gain) && amounts.allowWith(gained, gain.when())) {
                return false;
            }
        }
        return true;
    }

    List<Gain> gainsOn(Edge edge) {
        return edge.gains().isEmpty()
                ? List.of()
                : edge.gains().stream().filter(this::happens).toList();
    }

    void cross(Edge edge) {
        for (Gain gain : gainsOn(edge)) {
            gained[gain.slot()] = gain.amount() + (gain.latch() == gain.slot() ? 0 : gained[gain.slot()]);
        }
    }

    private boolean happens(Gain gain) {
        return isUntaken(gain) && meets(gain.when());
    }

    private boolean isUntaken(Gain gain) {
        return gain.repeats() || gained[gain.latch()] == 0;
    }
}
