package dev.quintet.rado.check;

import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.rado.check.Dependencies.Role;
import dev.quintet.rado.check.Dependencies.Vertex;
import dev.quintet.rado.names.Choice;
import dev.quintet.rado.names.Entity;
import dev.quintet.rado.names.Universe;
import dev.quintet.rado.support.Components;
import dev.quintet.rado.support.Findings;
import dev.quintet.rado.syntax.Kind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Nothing but a function depends on itself. Each knot of loops is reported once, by one of its shortest. */
final class LoopCheck {
    private final Dependencies graph;

    private LoopCheck(Dependencies graph) {
        this.graph = graph;
    }

    static void run(Universe universe, Findings findings) {
        LoopCheck check = new LoopCheck(new Dependencies(universe));
        // A loop passes through a governing expression, so it can be reached from something that has one.
        Stream<Entity> governed = universe.entities().stream()
                .filter(it -> it.kind() == Kind.FN
                        || it.kind() == Kind.INSTANCE
                        || (it.kind() == Kind.VAR && !it.traits().isEmpty()));
        List<Vertex> roots = Stream.concat(universe.choices().stream(), governed)
                .map(subject -> new Vertex(Role.NEEDS, subject))
                .toList();
        for (List<Vertex> component : Components.withCycles(roots, check::successors)) {
            Set<Vertex> knot = new HashSet<>(component);
            component.stream()
                    .filter(it -> it.role() == Role.USE && !isExempt(it.subject()))
                    .map(Vertex::subject)
                    .filter(subject -> knot.contains(new Vertex(Role.NEEDS, subject)))
                    .min(Comparator.comparing((Object it) -> !(it instanceof Choice))
                            .thenComparing(Dependencies::spanOf, Findings::compare))
                    .ifPresent(subject -> findings.add(check.describe(subject, knot)));
        }
    }

    /** A tag only stands for what carries it. */
    private static boolean isExempt(Object subject) {
        return subject instanceof Entity entity && (entity.kind() == Kind.FN || entity.kind() == Kind.TAG);
    }

    private List<Vertex> successors(Vertex vertex) {
        return graph.from(vertex).stream().map(Dependencies.Edge::to).toList();
    }

    private Diagnostic describe(Object subject, Set<Vertex> knot) {
        Vertex use = new Vertex(Role.USE, subject);
        List<Vertex> needs = List.of(new Vertex(Role.NEEDS, subject));
        List<Vertex> cycle = Components.shortestCycle(use, knot, at -> at.equals(use) ? needs : successors(at));
        List<Diagnostic.Related> links = new ArrayList<>();
        for (int i = 0; i < cycle.size(); i++) {
            Vertex next = cycle.get((i + 1) % cycle.size());
            graph.from(cycle.get(i)).stream()
                    .filter(edge -> edge.to().equals(next))
                    .findFirst()
                    .map(Dependencies.Edge::reason)
                    .ifPresent(reason -> links.add(reason.get()));
        }
        return Diagnostic.error(
                        "rado/dependency-loop",
                        Dependencies.spanOf(subject),
                        Dependencies.described(subject) + " depends on itself")
                .withRelated(links);
    }
}
