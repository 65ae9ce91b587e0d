package dev.quintet.rauzy.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * All parts of a model and its library, numbered so that descendants can be found without expanding any class.
 *
 * <p>Each body is laid out once, in depth-first order, under the first part that has it. Its descendants are then one
 * range of positions, plus whatever lies behind the <i>repeats</i> in that range: the parts whose body was already laid
 * out elsewhere. Immutable once constructed.
 */
public final class Forest {
    private final List<Part> parts = new ArrayList<>();
    private final List<Part> repeats = new ArrayList<>();
    private final Map<String, Namesakes> byName;

    /** The parts of one name, by position, and whether any of them can be reached through a repeat. */
    static final class Namesakes {
        final List<Part> parts = new ArrayList<>(1);
        boolean behindRepeat;
    }

    private record Visit(@Nullable Part owner, Body body, Iterator<Part> rest) {}

    /** Lays out bodies, which are listed with each after all those that it holds. */
    public Forest(List<Body> bodies) {
        for (int i = bodies.size() - 1; i >= 0; i--) {
            if (!isLaidOut(bodies.get(i))) {
                layOut(bodies.get(i));
            }
        }
        byName = new HashMap<>(2 * parts.size());
        for (Part part : parts) {
            Part above = part.above;
            if (above != null) {
                part.repeatedAbove = above.body().repeats.isEmpty() ? above.repeatedAbove : above;
            }
            Namesakes namesakes = byName.computeIfAbsent(part.name(), name -> new Namesakes());
            namesakes.parts.add(part);
            namesakes.behindRepeat |= part.repeatedAbove != null;
        }
    }

    /** Returns every part that has a name, wherever it is written. */
    public List<Part> named(String name) {
        Namesakes namesakes = byName.get(name);
        return namesakes == null ? List.of() : Collections.unmodifiableList(namesakes.parts);
    }

    /** Returns the names of all parts. */
    public Iterable<String> names() {
        return byName.keySet();
    }

    /** Returns the descendants of a body, but for those behind repeats. */
    public List<Part> range(Body body) {
        return Collections.unmodifiableList(parts.subList(body.first, body.end));
    }

    @Nullable
    Namesakes namesakes(String name) {
        return byName.get(name);
    }

    List<Part> repeats() {
        return repeats;
    }

    /** A body that holds another comes later in the list, so one that starts a tree is never repeated. */
    private void layOut(Body top) {
        Deque<Visit> open = new ArrayDeque<>();
        open.push(begin(null, top, 0));
        while (!open.isEmpty()) {
            Visit visit = open.element();
            if (!visit.rest().hasNext()) {
                finish(open.pop().body());
                continue;
            }
            Part part = visit.rest().next();
            part.position = parts.size();
            part.level = visit.body().level;
            part.above = visit.owner();
            parts.add(part);
            if (!isLaidOut(part.body())) {
                open.push(begin(part, part.body(), part.level + 1));
            } else if (!part.body().parts().isEmpty()) {
                addRepeat(part);
            }
        }
    }

    private void addRepeat(Part part) {
        Body body = part.body();
        if (body.repeats.isEmpty()) {
            body.repeats = new ArrayList<>();
        }
        body.repeats.add(part);
        repeats.add(part);
    }

    private Visit begin(@Nullable Part owner, Body body, int level) {
        body.first = parts.size();
        body.level = level;
        return new Visit(owner, body, body.parts().iterator());
    }

    private void finish(Body body) {
        body.end = parts.size();
        body.lowestReached = body.first;
        for (Part part : body.parts()) {
            if (!part.body().parts().isEmpty()) {
                body.lowestReached = Math.min(body.lowestReached, part.body().lowestReached);
            }
        }
    }

    private static boolean isLaidOut(Body body) {
        return body.end > 0 || body.parts().isEmpty();
    }
}
