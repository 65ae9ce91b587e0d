package dev.quintet.rauzy;

import dev.quintet.rauzy.Difference.Change;
import dev.quintet.rauzy.Difference.Detail;
import dev.quintet.rauzy.Difference.Subject;
import dev.quintet.rauzy.limit.Budget;
import dev.quintet.rauzy.model.Body;
import dev.quintet.rauzy.model.Link;
import dev.quintet.rauzy.model.Linked;
import dev.quintet.rauzy.model.Part;
import dev.quintet.rauzy.model.Paths;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;

/** Walks two models side by side. Two bodies that prove equal are not compared again, so no class is expanded idly. */
final class Comparison {
    private static final int SIZE_OF_A_DIFFERENCE = 64;

    private final Budget steps;
    private final Budget output;
    private final Details details;
    private final List<Difference> found = new ArrayList<>();
    private final Set<Bodies> equal = new HashSet<>();
    private final Deque<Visit> open = new ArrayDeque<>();
    private final StringBuilder path = new StringBuilder();

    private record Bodies(Body before, Body after) {}

    private record Visit(Bodies bodies, Iterator<String> rest, int pathLength, int foundEarlier) {}

    Comparison(Linked first) {
        steps = first.steps();
        output = first.output("the list of differences");
        details = new Details(steps);
    }

    List<Difference> run(Part before, Part after) {
        objects(before, after);
        while (!open.isEmpty()) {
            Visit visit = open.element();
            path.setLength(visit.pathLength());
            if (visit.rest().hasNext()) {
                part(visit.bodies(), visit.rest().next());
            } else if (open.pop().foundEarlier() == found.size()) {
                equal.add(visit.bodies());
            }
        }
        return List.copyOf(found);
    }

    private void part(Bodies holders, String name) {
        Part before = holders.before().part(name);
        Part after = holders.after().part(name);
        steps.spend(name.length());
        Paths.append(path, name);
        if (before == null || after == null) {
            add(before == null ? Change.ADDED : Change.REMOVED, Subject.OBJECT, path.toString(), Optional.empty());
        } else {
            objects(before, after);
        }
    }

    private void objects(Part before, Part after) {
        details.ofTraits(before.traits(), after.traits()).forEach(it -> add(Subject.OBJECT, path.toString(), it));
        Bodies bodies = new Bodies(before.body(), after.body());
        if (!equal.contains(bodies)) {
            steps.spend(Details.STEPS_TO_REMEMBER);
            open.push(
                    new Visit(bodies, names(bodies, Body::parts, Part::name).iterator(), path.length(), found.size()));
            names(bodies, Body::links, Link::name).forEach(name -> relation(bodies, name));
        }
    }

    private void relation(Bodies holders, String name) {
        Link before = holders.before().link(name);
        Link after = holders.after().link(name);
        if (before == null || after == null) {
            Change change = before == null ? Change.ADDED : Change.REMOVED;
            add(change, Subject.RELATION, Paths.below(path, name), Optional.empty());
        } else {
            details.ofRelations(path, before, after).forEach(it -> add(Subject.RELATION, Paths.below(path, name), it));
        }
    }

    private <T> SortedSet<String> names(Bodies bodies, Function<Body, List<T>> members, Function<T, String> name) {
        SortedSet<String> names = new TreeSet<>();
        members.apply(bodies.before()).forEach(it -> names.add(name.apply(it)));
        members.apply(bodies.after()).forEach(it -> names.add(name.apply(it)));
        names.forEach(it -> steps.spend((long) Details.STEPS_PER_NAME + Details.stepsToCompare(it)));
        return names;
    }

    private void add(Subject subject, String place, Detail detail) {
        output.spend((long) detail.name().length()
                + detail.before().orElse("").length()
                + detail.after().orElse("").length());
        Change change =
                detail.before().isEmpty() ? Change.ADDED : detail.after().isEmpty() ? Change.REMOVED : Change.CHANGED;
        add(change, subject, place, Optional.of(detail));
    }

    private void add(Change change, Subject subject, String place, Optional<Detail> detail) {
        output.spend((long) SIZE_OF_A_DIFFERENCE + place.length());
        found.add(new Difference(change, subject, place, detail));
    }
}
