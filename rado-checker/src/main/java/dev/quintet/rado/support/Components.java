package dev.quintet.rado.support;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.function.Function;

/** The strongly connected components of a graph, by Tarjan's algorithm on a stack of its own, in linear time. */
public final class Components<N> {
    private final Function<N, ? extends Iterable<N>> successors;
    private final Map<N, Visit> visits = new HashMap<>();
    private final Deque<Visit> open = new ArrayDeque<>();
    private final Deque<Visit> trail = new ArrayDeque<>();
    private final List<List<N>> rings = new ArrayList<>();

    private final class Visit {
        final N node;
        final int number = visits.size();
        final Iterator<N> rest;
        int lowest = number;
        boolean closed;
        boolean selfLinked;

        Visit(N node) {
            this.node = node;
            this.rest = successors.apply(node).iterator();
        }
    }

    private Components(Function<N, ? extends Iterable<N>> successors) {
        this.successors = successors;
    }

    /** Returns the components that hold a cycle and can be reached from the roots. */
    public static <N> List<List<N>> withCycles(Iterable<N> roots, Function<N, ? extends Iterable<N>> successors) {
        Components<N> search = new Components<>(successors);
        for (N root : roots) {
            if (!search.visits.containsKey(root)) {
                search.explore(root);
            }
        }
        return search.rings;
    }

    /** Returns a shortest walk from a node back to itself within its component, with that node at the start only. */
    public static <N> List<N> shortestCycle(N start, Set<N> component, Function<N, ? extends Iterable<N>> successors) {
        Map<N, N> cameFrom = new HashMap<>();
        Queue<N> frontier = new ArrayDeque<>(List.of(start));
        while (!cameFrom.containsKey(start)) {
            N at = frontier.remove();
            for (N next : successors.apply(at)) {
                if (component.contains(next) && cameFrom.putIfAbsent(next, at) == null) {
                    frontier.add(next);
                }
            }
        }
        Deque<N> cycle = new ArrayDeque<>();
        N at = start;
        do {
            at = requireNonNull(cameFrom.get(at));
            cycle.push(at);
        } while (!at.equals(start));
        return List.copyOf(cycle);
    }

    private void explore(N root) {
        enter(root);
        while (!trail.isEmpty()) {
            Visit at = trail.element();
            if (!at.rest.hasNext()) {
                leave(trail.pop());
                continue;
            }
            N next = at.rest.next();
            Visit seen = visits.get(next);
            if (seen == null) {
                enter(next);
            } else if (!seen.closed) {
                at.lowest = Math.min(at.lowest, seen.number);
                at.selfLinked |= seen.number == at.number;
            }
        }
    }

    private void enter(N node) {
        Visit visit = new Visit(node);
        visits.put(node, visit);
        open.push(visit);
        trail.push(visit);
    }

    private void leave(Visit visit) {
        if (visit.lowest < visit.number) {
            trail.element().lowest = Math.min(trail.element().lowest, visit.lowest);
            return;
        }
        List<N> component = new ArrayList<>();
        while (!visit.closed) {
            Visit member = open.pop();
            member.closed = true;
            component.add(member.node);
        }
        if (component.size() > 1 || visit.selfLinked) {
            rings.add(component);
        }
    }
}
