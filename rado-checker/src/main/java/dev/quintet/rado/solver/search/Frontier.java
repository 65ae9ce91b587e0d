package dev.quintet.rado.solver.search;

import dev.quintet.rado.solver.term.Snapshot;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.HashSet;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The states that wait to be searched from. Those that have set the most flags go first, since they tend to win and to
 * dominate the rest. Every few turns the oldest goes, so that an endless line of play cannot hide a short win.
 */
final class Frontier {
    private static final int TURNS_PER_OLDEST = 8;
    private static final int STATE_BYTES = 160;

    private final Allowance allowance;
    private final Set<Place> seen = new HashSet<>();
    private final Queue<State> oldest = new ArrayDeque<>();
    private final Queue<State> furthest = new PriorityQueue<>(
            Comparator.comparingInt((State it) -> -it.flagsSet).thenComparingInt(it -> it.number));
    private int turns;

    private record Place(int node, Snapshot values) {}

    /** A state just after a real choice, and how the player got there. */
    static final class State {
        final int node;
        final Snapshot values;
        final int flagsSet;
        final @Nullable Trail trail;
        private final int number;
        private boolean taken;

        private State(Place place, int flagsSet, @Nullable Trail trail, int number) {
            this.node = place.node();
            this.values = place.values();
            this.flagsSet = flagsSet;
            this.trail = trail;
            this.number = number;
        }
    }

    Frontier(Allowance allowance) {
        this.allowance = allowance;
    }

    /** Adds a state unless it has been added before. */
    void add(int node, Snapshot values, int flagsSet, @Nullable Trail trail) {
        Place place = new Place(node, values);
        if (seen.add(place)) {
            allowance.state(STATE_BYTES + values.claimBytes());
            State state = new State(place, flagsSet, trail, seen.size());
            oldest.add(state);
            furthest.add(state);
        }
    }

    @Nullable
    State next() {
        Queue<State> queue = ++turns % TURNS_PER_OLDEST == 0 ? oldest : furthest;
        for (State state = queue.poll(); state != null; state = queue.poll()) {
            if (!state.taken) {
                state.taken = true;
                return state;
            }
        }
        return null;
    }
}
