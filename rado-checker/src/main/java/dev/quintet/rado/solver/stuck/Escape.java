package dev.quintet.rado.solver.stuck;

import dev.quintet.rado.solver.search.Allowance;
import dev.quintet.rado.solver.search.IntSet;
import dev.quintet.rado.solver.term.Term;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Supposes that an edge led into a final trap, and looks for a contradiction: a way out, or a gain that the case
 * forbids. Every gain that can be reached in a final trap has been taken, which raises the case's least amounts.
 */
final class Escape extends Flood {
    /** Stands for a gain that was repeated as often as needed. Any number would be sound. */
    private static final long PLENTY = 1L << 50;

    private final Map<Integer, Long> found = new HashMap<>();
    private final Map<Integer, Term> doubtBySlot = new HashMap<>();
    private final List<Gain> sureGains = new ArrayList<>();
    private final IntSet scouted;
    private final @Nullable Term[] firstDoubt;
    private Set<Term> granted = Set.of();
    private Predicate<Edge> leadsOut = edge -> false;

    Escape(Positions positions, Amounts amounts, Allowance allowance) {
        super(positions, amounts, allowance);
        scouted = new IntSet(positions.size());
        firstDoubt = new Term[positions.size()];
    }

    /** Tells whether the supposition fails in the present case. */
    boolean refutes(Edge entry, Predicate<Edge> exits) {
        granted = new HashSet<>(entry.guard().conjuncts()); // It held then, and nothing soft has been lost since.
        leadsOut = exits;
        found.clear();
        sureGains.clear();
        return spread(entry.to());
    }

    /** After a failed refutation, returns the gains that the trap is sure to hold. */
    List<Gain> sureGains() {
        return sureGains;
    }

    /** After a failed refutation, returns the first condition in doubt on a shortest way to a contradiction. */
    Optional<Term> doubt() {
        scouted.clear();
        doubtBySlot.clear();
        for (int i = 0; i < reached.size(); i++) {
            scouted.add(reached.get(i));
            firstDoubt[reached.get(i)] = null;
        }
        for (int i = 0; i < scouted.size(); i++) {
            for (Edge edge : positions.edgesFrom(scouted.get(i))) {
                Term doubt = amounts.allow(edge.guard()) ? scout(edge) : null;
                if (doubt != null) {
                    return Optional.of(doubt);
                }
            }
        }
        return Optional.empty();
    }

    private @Nullable Term scout(Edge edge) {
        Term doubt = firstDoubt[edge.from()] != null ? firstDoubt[edge.from()] : doubtful(edge.guard());
        if (leadsOut.test(edge)) {
            return doubt;
        }
        for (Gain gain : edge.gains()) {
            if (amounts.allow(gain.when()) && isFirstSight(gain)) {
                doubtBySlot.computeIfAbsent(gain.slot(), slot -> doubt != null ? doubt : doubtful(gain.when()));
                if (count(gain) > amounts.most(gain.slot())) {
                    return doubtBySlot.get(gain.slot());
                }
            }
        }
        if (scouted.add(edge.to())) {
            firstDoubt[edge.to()] = doubt;
        }
        return null;
    }

    private @Nullable Term doubtful(Term condition) {
        for (Term part : condition.conjuncts()) {
            if (!granted.contains(part) && !amounts.ensure(part)) {
                return part;
            }
        }
        return null;
    }

    @Override
    boolean isOpen(Term condition) {
        return doubtful(condition) == null;
    }

    @Override
    boolean admits(Edge edge) {
        if (leadsOut.test(edge)) {
            stop();
            return false;
        }
        return true;
    }

    @Override
    boolean take(Gain gain) {
        int slot = gain.slot();
        long amount = count(gain);
        sureGains.add(gain);
        if (amount > amounts.most(slot)) {
            stop();
        } else if (amount > amounts.least(slot)) {
            amounts.atLeast(slot, amount);
            return true;
        }
        return false;
    }

    /** Adds a gain to those that have been found, and returns the total for its slot. */
    private long count(Gain gain) {
        return gain.repeats()
                ? found.merge(gain.slot(), PLENTY, Math::max)
                : found.merge(gain.slot(), gain.amount(), Long::sum);
    }
}
