package dev.quintet.rauzy.expand;

import dev.quintet.rauzy.limit.Budget;
import dev.quintet.rauzy.model.Body;
import dev.quintet.rauzy.model.Link;
import dev.quintet.rauzy.model.Linked;
import dev.quintet.rauzy.model.Part;
import dev.quintet.rauzy.model.Paths;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;

/** Visits the kept objects of a model with every class expanded. It keeps its own stack, and no finished object. */
public final class Walk {
    // What is remembered takes memory, which the limit on steps has to bound as well.
    private static final int STEPS_PER_RELATION = 10;

    private final Selection selection;
    private final Budget steps;
    private final StringBuilder path = new StringBuilder();
    private final Map<Holder, List<Relation>> relations = new HashMap<>();

    /** Is told of each object before and after those that it holds. */
    public interface Visitor {
        void enter(Visit visit);

        default void leave(Visit visit) {}
    }

    /** A kept relation. */
    record Relation(Link link, List<End> from, List<End> to) {}

    /** An end, moved up to the last of the first {@code length} objects on its route. */
    record End(Link.End original, int length) {
        boolean isMoved() {
            return length < original.route().length();
        }
    }

    private record Holder(Body body, int depth) {}

    /** The object that the walk is at. */
    public final class Visit {
        private final Part part;
        private final int depth;
        private final int holderPathLength;
        private final List<Part> parts;
        private final Iterator<Part> rest;

        private Visit(Part part, int depth) {
            this.part = part;
            this.depth = depth;
            this.holderPathLength = path.length();
            this.parts = selection.parts(part.body(), depth);
            this.rest = parts.iterator();
        }

        public Part part() {
            return part;
        }

        public int depth() {
            return depth;
        }

        /** Returns the path, which holds only until the walk goes on. */
        public CharSequence path() {
            return path;
        }

        boolean holdsObjects() {
            return !parts.isEmpty();
        }

        List<Relation> relations() {
            return part.body().links().isEmpty()
                    ? List.of()
                    : relations.computeIfAbsent(new Holder(part.body(), depth), Walk.this::keptRelations);
        }
    }

    public Walk(Linked linked, Selection selection) {
        this.selection = selection;
        this.steps = linked.steps();
    }

    public void run(Part root, Visitor visitor) {
        Deque<Visit> open = new ArrayDeque<>();
        open.push(new Visit(root, 0));
        visitor.enter(open.element());
        while (!open.isEmpty()) {
            Visit visit = open.element();
            if (visit.rest.hasNext()) {
                steps.spend(1);
                Visit inner = new Visit(visit.rest.next(), visit.depth + 1);
                Paths.append(path, inner.part.name());
                open.push(inner);
                visitor.enter(inner);
            } else {
                visitor.leave(open.pop());
                path.setLength(visit.holderPathLength);
            }
        }
    }

    /** Returns the objects from a child of the holder down to an end. */
    List<Part> wayTo(End end) {
        steps.spend(end.original().route().length());
        return end.original().route().steps().subList(0, end.length());
    }

    private List<Relation> keptRelations(Holder holder) {
        List<Relation> kept = new ArrayList<>();
        for (Link link : holder.body().links()) {
            steps.spend(
                    (long) STEPS_PER_RELATION + link.from().size() + link.to().size());
            List<End> from = keptEnds(link.from(), holder.depth());
            List<End> to = keptEnds(link.to(), holder.depth());
            if (from.size() == link.from().size() && to.size() == link.to().size()) {
                kept.add(new Relation(link, from, to));
            }
        }
        return kept;
    }

    private List<End> keptEnds(List<Link.End> ends, int depth) {
        List<End> kept = new ArrayList<>(ends.size());
        for (Link.End end : ends) {
            int length = selection.keptLength(end.route(), depth, steps);
            if (length > 0) {
                kept.add(new End(end, length));
            }
        }
        return kept;
    }
}
