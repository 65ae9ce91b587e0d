package dev.quintet.rado.solver.search;

import dev.quintet.rado.solver.rules.Rule;
import dev.quintet.rado.solver.search.Frontier.State;
import dev.quintet.rado.solver.term.Snapshot;
import dev.quintet.rado.solver.term.Valuation;
import java.util.BitSet;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Looks for a goal, and branches only on real choices. From each state it first takes all harmless gains. It then
 * drops the state if a better one has been searched, or if even the easier game has no way to the goal.
 */
public final class Search {
    private static final int[] NO_SLOTS = {};

    private final Machine machine;
    private final Goal goal;
    private final Valuation values;
    private final int startNode;
    private final Snapshot start;
    private final Closure closure;
    private final Frontier frontier;
    private final Lookahead lookahead;
    private final BitSet landings = new BitSet();
    private @Nullable Dominance dominance;
    private @Nullable Route found;

    /** Starts at a node, in the machine's present state. */
    public Search(Machine machine, int node, Goal goal) {
        this.machine = machine;
        this.goal = goal;
        values = machine.values();
        startNode = node;
        start = values.snapshot();
        closure = new Closure(machine, goal);
        frontier = new Frontier(machine.allowance());
        lookahead = new Lookahead(machine);
        landings.set(node);
        frontier.add(node, start, 0, null);
    }

    /** Searches to the end, and returns the way to the goal if there is one. */
    public Optional<Route> run() {
        advance(Long.MAX_VALUE);
        return found();
    }

    /** Searches from so many states, and tells whether the search is over. */
    public boolean advance(long states) {
        for (long i = 0; i < states; i++) {
            State state = found == null ? frontier.next() : null;
            if (state == null) {
                return true;
            }
            if (dominance == null || !dominance.covers(state.node, state.values)) {
                expand(state);
            }
        }
        return found != null;
    }

    public Optional<Route> found() {
        return Optional.ofNullable(found);
    }

    private void expand(State state) {
        values.restore(state.values);
        closure.run(state.node, state.trail != null);
        Move finish = closure.finish();
        if (finish != null) {
            found = new Route(machine, startNode, start, goal, state.trail, finish);
            return;
        }
        Set<Move> exits = closure.exits();
        if (exits.isEmpty() && state.trail == null) {
            return;
        }
        exits.forEach(exit -> landings.set(exit.destination()));
        Optional<int[]> retired = exits.isEmpty() ? Optional.empty() : relax(state.node);
        Snapshot saturated = values.snapshot();
        if (isNew(state.node, saturated) && retired.isPresent()) {
            for (Move exit : exits) {
                values.restore(saturated);
                follow(exit, state.flagsSet + closure.flagsSet(), new Trail(state.trail, exit, retired.get()));
            }
        }
    }

    /** Retires the slots that will not be read again and returns them, or returns nothing if the goal is lost. */
    private Optional<int[]> relax(int node) {
        return lookahead.ifAffordable(Optional.of(NO_SLOTS), easier -> {
            easier.run(node);
            return easier.leavesHopeFor(goal) ? Optional.of(retire(easier.unreadSlots())) : Optional.empty();
        });
    }

    private int[] retire(int[] unread) {
        IntList altered = new IntList();
        for (int slot : unread) {
            long before = values.get(slot);
            machine.retire(slot);
            if (values.get(slot) != before) {
                altered.add(slot);
            }
        }
        machine.allowance().memory((long) Integer.BYTES * altered.size());
        return altered.isEmpty() ? NO_SLOTS : altered.toArray();
    }

    /**
     * Files the state under the nodes of its region where a choice has landed. Only a rival at the node of arrival can
     * stand in for it: one elsewhere in the region may be the very state whose way to the goal leads through this one.
     */
    private boolean isNew(int arrival, Snapshot saturated) {
        if (dominance == null) {
            dominance = new Dominance(machine);
        } else if (dominance.covers(arrival, saturated)) {
            return false;
        }
        IntSet region = closure.region();
        IntList nodes = new IntList();
        for (int i = 0; i < region.size(); i++) {
            if (landings.get(region.get(i))) {
                nodes.add(region.get(i));
            }
        }
        machine.allowance().memory(saturated.claimBytes());
        dominance.add(nodes, saturated);
        return true;
    }

    private void follow(Move exit, int flagsSet, Trail trail) {
        Rule rule = exit.rule();
        IntList altered = new IntList();
        machine.apply(rule, altered::add);
        int flags = flagsSet;
        while (!altered.isEmpty()) {
            flags += machine.stakes().habits().isFlag(altered.removeLast()) ? 1 : 0;
        }
        frontier.add(exit.destination(), values.snapshot(), flags, trail);
    }
}
