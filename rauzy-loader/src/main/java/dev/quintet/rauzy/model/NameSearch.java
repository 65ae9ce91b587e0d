package dev.quintet.rauzy.model;

import dev.quintet.rauzy.limit.Budget;
import dev.quintet.rauzy.model.Forest.Namesakes;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;

/**
 * Finds the nearest descendants of a name in a {@link Forest}.
 *
 * <p>Answers are remembered, and a search steps over each inner range that already has one. Asking inner holders first
 * therefore looks at each namesake once. Not thread-safe: use one for each piece of work.
 */
public final class NameSearch {
    // An answer takes memory, which the limit on steps has to bound as well.
    private static final int STEPS_TO_REMEMBER = 40;

    private final Forest forest;
    private final Budget steps;
    private final Map<Namesakes, NavigableMap<Integer, Answer>> answers = new HashMap<>();

    private record Answer(Body body, Match match) {}

    public NameSearch(Forest forest, Budget steps) {
        this.forest = forest;
        this.steps = steps;
    }

    public Match find(Body holder, String name) {
        Namesakes namesakes = forest.namesakes(name);
        if (namesakes == null || !mayReach(holder, namesakes)) {
            return Match.NONE;
        }
        if (!namesakes.behindRepeat || !holdsRepeats(holder)) {
            List<Part> inside = Positions.between(namesakes.parts, holder.first, holder.end);
            if (inside.size() <= 1) {
                return inside.isEmpty() ? Match.NONE : new Match(route(holder, inside.get(0)), null);
            }
        }
        return search(holder, namesakes, answers.computeIfAbsent(namesakes, it -> new TreeMap<>()));
    }

    /** Follows a path from a holder for as long as its names are there. */
    public static List<Part> follow(Body holder, List<String> names) {
        List<Part> found = new ArrayList<>(names.size());
        Body body = holder;
        for (String name : names) {
            Part part = body.part(name);
            if (part == null) {
                break;
            }
            found.add(part);
            body = part.body();
        }
        return found;
    }

    /** Keeps its own stack, since classes may hold each other to any depth. */
    private Match search(Body holder, Namesakes namesakes, NavigableMap<Integer, Answer> known) {
        Deque<Body> waiting = new ArrayDeque<>(List.of(holder));
        while (!known.containsKey(holder.first)) {
            Body body = waiting.element();
            if (known.containsKey(body.first)) {
                waiting.pop();
                continue;
            }
            Scan scan = new Scan(body, namesakes, known);
            if (scan.unanswered.isEmpty()) {
                steps.spend(STEPS_TO_REMEMBER);
                known.put(body.first, new Answer(body, scan.match));
            }
            for (int i = scan.unanswered.size() - 1; i >= 0; i--) {
                waiting.push(scan.unanswered.get(i));
            }
        }
        return known.floorEntry(holder.first).getValue().match();
    }

    /** One pass over the range of a body. Its match is whole unless bodies behind repeats are still unanswered. */
    private final class Scan {
        final List<Body> unanswered = new ArrayList<>();
        Match match = Match.NONE;

        private final Body body;
        private final Namesakes namesakes;
        private final NavigableMap<Integer, Answer> known;

        Scan(Body body, Namesakes namesakes, NavigableMap<Integer, Answer> known) {
            this.body = body;
            this.namesakes = namesakes;
            this.known = known;
            int from = body.first;
            for (Map.Entry<Integer, Answer> next = known.higherEntry(from);
                    next != null && next.getKey() < body.end;
                    next = known.ceilingEntry(from)) {
                Body inner = next.getValue().body();
                look(from, inner.first);
                take(next.getValue().match(), route -> route.fromHigher(inner.level - body.level));
                from = inner.end;
            }
            look(from, body.end);
        }

        private void look(int from, int to) {
            List<Part> found = Positions.between(namesakes.parts, from, to);
            List<Part> repeats = namesakes.behindRepeat
                    ? Climb.narrow(Positions.between(forest.repeats(), from, to), body, namesakes.parts, steps)
                    : List.of();
            steps.spend(1L + found.size() + repeats.size());
            found.forEach(part -> match = match.with(route(body, part)));
            for (Part repeat : repeats) {
                if (mayReach(repeat.body(), namesakes)) {
                    lookBehind(repeat);
                }
            }
        }

        private void lookBehind(Part repeat) {
            Answer answer = known.get(repeat.body().first);
            if (answer == null) {
                unanswered.add(repeat.body());
            } else {
                take(answer.match(), rest -> new Route(repeat, repeat.level - body.level + 1, rest));
            }
        }

        private void take(Match inner, UnaryOperator<Route> lengthen) {
            if (inner.nearest() != null) {
                match = match.with(lengthen.apply(inner.nearest()));
            }
            if (inner.runnerUp() != null) {
                match = match.with(lengthen.apply(inner.runnerUp()));
            }
        }
    }

    private boolean holdsRepeats(Body body) {
        return Positions.anyBetween(forest.repeats(), body.first, body.end);
    }

    private static boolean mayReach(Body body, Namesakes namesakes) {
        return Positions.anyBetween(namesakes.parts, body.lowestReached, body.end);
    }

    private static Route route(Body holder, Part descendant) {
        return new Route(descendant, descendant.level - holder.level + 1, null);
    }
}
