package dev.quintet.sdl.stats;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.PrimitiveIterator;

/** Groups the rules that lead to each other, by Tarjan's algorithm on a stack of its own. */
final class Components {
    private static final int UNSEEN = 0;
    private static final int GROUPED = Integer.MAX_VALUE;

    private record Visit(int rule, int order, PrimitiveIterator.OfInt uses) {}

    private final Shape shape;
    private final int[] lowest;
    private final Deque<Visit> path = new ArrayDeque<>();
    private final Deque<Integer> ungrouped = new ArrayDeque<>();
    private final List<List<Integer>> groups = new ArrayList<>();
    private int seen;

    private Components(Shape shape) {
        this.shape = shape;
        this.lowest = new int[shape.size()];
    }

    /** Returns the groups, each after all those that it uses. */
    static List<List<Integer>> of(Shape shape) {
        Components search = new Components(shape);
        for (int rule = 0; rule < shape.size(); rule++) {
            if (search.lowest[rule] == UNSEEN) {
                search.from(rule);
            }
        }
        return search.groups;
    }

    static boolean isRecursive(Shape shape, List<Integer> group) {
        int first = group.get(0);
        return group.size() > 1 || Arrays.stream(shape.uses(first)).anyMatch(used -> used == first);
    }

    private void from(int root) {
        enter(root);
        while (!path.isEmpty()) {
            Visit visit = path.element();
            if (visit.uses().hasNext()) {
                int used = visit.uses().nextInt();
                if (lowest[used] == UNSEEN) {
                    enter(used);
                } else {
                    leadsTo(visit.rule(), used);
                }
            } else {
                leave(path.pop());
            }
        }
    }

    private void enter(int rule) {
        lowest[rule] = ++seen;
        path.push(new Visit(rule, seen, Arrays.stream(shape.uses(rule)).iterator()));
        ungrouped.push(rule);
    }

    private void leave(Visit visit) {
        if (lowest[visit.rule()] < visit.order()) {
            leadsTo(path.element().rule(), visit.rule());
            return;
        }
        List<Integer> group = new ArrayList<>(1);
        while (lowest[visit.rule()] != GROUPED) {
            int member = ungrouped.pop();
            lowest[member] = GROUPED;
            group.add(member);
        }
        groups.add(group);
    }

    private void leadsTo(int rule, int used) {
        lowest[rule] = Math.min(lowest[rule], lowest[used]);
    }
}
