package dev.quintet.rado.solver.stuck;

import dev.quintet.rado.solver.search.Buckets;
import dev.quintet.rado.solver.search.Components;
import dev.quintet.rado.solver.search.IntSet;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;

/** What can be said of the positions' edges whatever the player has gained. */
final class Atlas {
    private final Positions positions;
    private final List<Edge> edges = new ArrayList<>();
    private final BitSet alwaysOpen = new BitSet();
    private final Buckets edgesTo;
    private final Components parts;
    private final Components openParts;
    private final IntSet cleared;

    Atlas(Positions positions, Amounts amounts) {
        this.positions = positions;
        edgesTo = new Buckets(positions.size());
        for (int position = 0; position < positions.size(); position++) {
            for (Edge edge : positions.edgesFrom(position)) {
                edges.add(edge);
                alwaysOpen.set(edge.number(), amounts.ensure(edge.guard()));
                if (!edge.wins()) {
                    edgesTo.add(edge.to(), edge.number());
                }
            }
        }
        parts = componentsBy(edge -> true);
        openParts = componentsBy(this::isAlwaysOpen);

        // The start can be won with nothing gained, so it is in no trap. Nor is what is sure to lead to it, or away.
        cleared = new IntSet(positions.size());
        cleared.add(Positions.START);
        edges.stream().filter(it -> isAlwaysOpen(it) && hasNoWayBack(it)).forEach(it -> cleared.add(it.from()));
        addPredecessors(cleared, this::isAlwaysOpen);
    }

    /** Returns the edges that might be a play's last step into a final trap, nearest the start first. */
    Iterable<Edge> suspects() {
        return () -> edges.stream().filter(this::isSuspect).iterator();
    }

    /** Tells whether an edge cannot be open within a final trap that was entered by another. */
    boolean leadsOut(Edge edge, Edge entry) {
        return hasNoWayBack(edge) || cleared.contains(edge.to()) || areJoined(edge.to(), entry.from());
    }

    /** Returns the positions from which some edges lead to one. */
    IntSet ancestors(int position, Predicate<Edge> usable) {
        IntSet ancestors = new IntSet(positions.size());
        ancestors.add(position);
        addPredecessors(ancestors, usable);
        return ancestors;
    }

    private boolean isSuspect(Edge edge) {
        return !edge.wins()
                && positions.isExpanded(edge.to())
                && !cleared.contains(edge.to())
                && !areJoined(edge.from(), edge.to());
    }

    private boolean hasNoWayBack(Edge edge) {
        return edge.wins() || parts.of(edge.from()) != parts.of(edge.to());
    }

    private boolean areJoined(int one, int other) {
        return openParts.of(one) == openParts.of(other);
    }

    private boolean isAlwaysOpen(Edge edge) {
        return alwaysOpen.get(edge.number());
    }

    private void addPredecessors(IntSet known, Predicate<Edge> usable) {
        for (int i = 0; i < known.size(); i++) {
            edgesTo.forEach(known.get(i), number -> {
                if (usable.test(edges.get(number))) {
                    known.add(edges.get(number).from());
                }
            });
        }
    }

    private Components componentsBy(Predicate<Edge> usable) {
        return new Components(positions.size(), (position, next) -> {
            for (Edge edge : positions.edgesFrom(position)) {
                if (!edge.wins() && usable.test(edge)) {
                    next.accept(edge.to());
                }
            }
        });
    }
}
