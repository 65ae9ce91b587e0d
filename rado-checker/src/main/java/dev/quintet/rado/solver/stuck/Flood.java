package dev.quintet.rado.solver.stuck;

import dev.quintet.rado.solver.search.Allowance;
import dev.quintet.rado.solver.search.IntSet;
import dev.quintet.rado.solver.term.Term;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Spreads from a position over the edges that are open, and takes every gain on them without regard to the way back. */
abstract class Flood {
    final Positions positions;
    final Amounts amounts;
    final IntSet reached;
    private final Allowance allowance;
    private final Map<Term, List<Runnable>> waiting = new LinkedHashMap<>();
    private final Set<Long> taken = new HashSet<>();
    private boolean hasGained;
    private boolean isStopped;

    Flood(Positions positions, Amounts amounts, Allowance allowance) {
        this.positions = positions;
        this.amounts = amounts;
        this.allowance = allowance;
        reached = new IntSet(positions.size());
    }

    abstract boolean isOpen(Term condition);

    /** Hears that an edge is open, and tells whether to cross it. */
    abstract boolean admits(Edge edge);

    /** Takes a gain, and tells whether that may have opened anything. A one-time gain comes here once. */
    abstract boolean take(Gain gain);

    /** Notes a gain, and tells whether it counts: a one-time gain does so only on the first edge that has it. */
    final boolean isFirstSight(Gain gain) {
        return gain.repeats() || taken.add(gain.identity());
    }

    final void stop() {
        isStopped = true;
    }

    /** Spreads as far as it can, and tells whether it was stopped. */
    final boolean spread(int from) {
        reached.clear();
        waiting.clear();
        taken.clear();
        isStopped = false;
        reached.add(from);
        for (int visited = 0; !isStopped && (visited < reached.size() || hasGained); ) {
            if (visited < reached.size()) {
                for (Edge edge : positions.edgesFrom(reached.get(visited++))) {
                    once(edge.guard(), () -> cross(edge));
                }
            } else {
                retry();
            }
        }
        return isStopped;
    }

    private void once(Term condition, Runnable action) {
        allowance.work(2);
        if (!waiting.containsKey(condition) && isOpen(condition)) {
            action.run();
        } else {
            waiting.computeIfAbsent(condition, closed -> new ArrayList<>()).add(action);
        }
    }

    private void retry() {
        hasGained = false;
        List<Runnable> released = new ArrayList<>();
        waiting.entrySet().removeIf(entry -> isOpen(entry.getKey()) && released.addAll(entry.getValue()));
        released.forEach(Runnable::run);
    }

    private void cross(Edge edge) {
        if (isStopped || !admits(edge)) {
            return;
        }
        reached.add(edge.to());
        for (Gain gain : edge.gains()) {
            once(gain.when(), () -> {
                if (isFirstSight(gain)) {
                    hasGained |= take(gain);
                }
            });
        }
    }
}
