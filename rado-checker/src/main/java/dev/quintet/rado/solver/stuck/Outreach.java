package dev.quintet.rado.solver.stuck;

import dev.quintet.rado.solver.search.Allowance;
import dev.quintet.rado.solver.term.Term;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;

/** Finds the edges that a player might cross while never gaining more than the case allows. No other can be crossed. */
final class Outreach extends Flood {
    private final long[] gained;
    private IntPredicate within = position -> true;
    private BitSet crossed = new BitSet();

    Outreach(Positions positions, Amounts amounts, Allowance allowance) {
        super(positions, amounts, allowance);
        gained = new long[amounts.slotCount()];
    }

    /** Returns the numbers of the edges. */
    BitSet edges() {
        spreadWithin(position -> true);
        return crossed;
    }

    /** Tells whether a player who keeps to some positions might come to an edge and find it open. */
    boolean opensFrom(IntPredicate allowed, Edge edge) {
        spreadWithin(allowed);
        return reached.contains(edge.from()) && isOpen(edge.guard());
    }

    private void spreadWithin(IntPredicate allowed) {
        within = allowed;
        crossed = new BitSet();
        Arrays.fill(gained, 0);
        spread(Positions.START);
    }

    @Override
    boolean isOpen(Term condition) {
        return amounts.allowWith(gained, condition);
    }

    @Override
    boolean admits(Edge edge) {
        if (edge.wins() || !within.test(edge.to())) {
            return false;
        }
        for (Gain gain : edge.gains()) {
            if (gain.when().conjuncts().isEmpty() && gain.amount() > amounts.most(gain.slot())) {
                return false;
            }
        }
        crossed.set(edge.number());
        return true;
    }

    @Override
    boolean take(Gain gain) {
        int slot = gain.slot();
        long before = gained[slot];
        long most = amounts.most(slot);
        if (gain.amount() <= most) {
            gained[slot] = gain.repeats() || gain.amount() > most - before ? most : before + gain.amount();
        }
        return gained[slot] != before;
    }
}
