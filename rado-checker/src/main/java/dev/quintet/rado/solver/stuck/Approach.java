package dev.quintet.rado.solver.stuck;

import dev.quintet.rado.solver.search.IntSet;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Tries to play to a position while gaining little. It fetches the nearest gain only while the position is out of
 * reach. It may fail where a cleverer play would not, but whatever it plays is a real play.
 */
final class Approach {
    private static final int MOST_REPEATS = 2_000;

    private final Positions positions;
    private final Atlas atlas;
    private final IntSet allowed;
    private final Purse purse;
    private final List<Edge> played = new ArrayList<>();
    private final Map<Integer, Integer> timesFetched = new HashMap<>();
    private final IntSet seen;
    private final Edge[] cameBy;
    private final BitSet open = new BitSet();
    private final List<Edge> gainful = new ArrayList<>();
    private final BitSet lacking = new BitSet();
    private int at = Positions.START;

    Approach(Positions positions, Atlas atlas, Amounts amounts, IntSet allowed) {
        this.positions = positions;
        this.atlas = atlas;
        this.allowed = allowed;
        purse = new Purse(amounts);
        seen = new IntSet(positions.size());
        cameBy = new Edge[positions.size()];
    }

    /** Returns the play, which ends at the target or where it could get no further. */
    List<Edge> playTo(int target) {
        while (at != target) {
            lookAround(target);
            Optional<Edge> errand = seen.contains(target) ? Optional.of(cameBy[target]) : bestGain();
            if (errand.isEmpty() || !walkOver(errand.get())) {
                break;
            }
        }
        return played;
    }

    /** Returns the slots that the edges which were closed at the end depend on. */
    BitSet lacking() {
        return lacking;
    }

    private void lookAround(int target) {
        seen.clear();
        open.clear();
        gainful.clear();
        lacking.clear();
        seen.add(at);
        for (int i = 0; i < seen.size() && !seen.contains(target); i++) {
            for (Edge edge : positions.edgesFrom(seen.get(i))) {
                if (!edge.wins() && allowed.contains(edge.to())) {
                    look(edge);
                }
            }
        }
    }

    private void look(Edge edge) {
        if (!purse.meets(edge.guard())) {
            for (int slot : edge.guard().slots()) {
                lacking.set(slot);
            }
        } else if (purse.canAfford(edge)) {
            open.set(edge.number());
            if (seen.add(edge.to())) {
                cameBy[edge.to()] = edge;
            }
            if (!purse.gainsOn(edge).isEmpty()) {
                gainful.add(edge);
            }
        }
    }

    /** Prefers a gain with a way back, then one that is needed now, then one that has been fetched less often. */
    private Optional<Edge> bestGain() {
        IntSet returning = atlas.ancestors(at, edge -> open.get(edge.number()));
        Optional<Edge> best = gainful.stream()
                .filter(edge -> times(edge) == 0 || (times(edge) < MOST_REPEATS && isNeeded(edge)))
                .min(Comparator.comparing((Edge edge) -> !returning.contains(edge.to()))
                        .thenComparing(this::times)
                        .thenComparing(edge -> !isNeeded(edge)));
        best.ifPresent(edge -> timesFetched.merge(edge.number(), 1, Integer::sum));
        return best;
    }

    private int times(Edge edge) {
        return timesFetched.getOrDefault(edge.number(), 0);
    }

    private boolean isNeeded(Edge edge) {
        return purse.gainsOn(edge).stream().anyMatch(gain -> lacking.get(gain.slot()));
    }

    private boolean walkOver(Edge last) {
        Deque<Edge> way = new ArrayDeque<>();
        way.push(last);
        while (way.getFirst().from() != at) {
            way.push(cameBy[way.getFirst().from()]);
        }
        for (Edge edge : way) {
            if (!purse.canAfford(edge)) {
                return false;
            }
            purse.cross(edge);
            played.add(edge);
            at = edge.to();
        }
        return true;
    }
}
