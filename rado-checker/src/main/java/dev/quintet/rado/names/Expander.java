package dev.quintet.rado.names;

import static java.util.Objects.requireNonNull;

import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.diagnostics.Span;
import dev.quintet.rado.support.Components;
import dev.quintet.rado.support.Findings;
import dev.quintet.rado.syntax.Heading;
import dev.quintet.rado.syntax.Kind;
import dev.quintet.rado.syntax.NamePath;
import dev.quintet.rado.syntax.Term;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Gives each instance a copy of every version of its template, and refuses templates that would never end. */
final class Expander {
    private final Declarer declarer;
    private final Watches watches;
    private final Includes includes;
    private final Findings findings;
    private final Deque<Use> waiting = new ArrayDeque<>();
    private final Map<Entity, List<Use>> usesIn = new LinkedHashMap<>();
    private final Set<Span> recursive = new HashSet<>();

    /** An instance with one version of its template, or a template that is declared in another, with itself. */
    private record Use(Entity instance, Entity template) {}

    Expander(Declarer declarer, Watches watches, Includes includes, Findings findings) {
        this.declarer = declarer;
        this.watches = watches;
        this.includes = includes;
        this.findings = findings;
    }

    void await(Entity instance, Heading.Instance heading) {
        instance.opaque = true;
        NamePath path = heading.template().path();
        watches.first(path, instance.site(), found -> follow(instance, path, 1, found));
    }

    /** Makes one copy. Going depth first reaches the limits with the fewest entities. */
    boolean expandNext() {
        Use use = waiting.pollLast();
        if (use != null && !recursive.contains(use.template().span()) && !isInOwnCopy(use)) {
            expand(use.instance(), use.template());
        }
        return use != null;
    }

    /** Looks at the templates' own text, so it does not matter whether they are used. */
    void refuseRecursion(Universe universe) {
        Map<Entity, Map<Entity, Use>> edges = new LinkedHashMap<>();
        usesIn.forEach((holder, uses) -> uses.forEach(use -> link(edges, holder, use)));
        for (Entity entity : universe.entities) {
            if (entity.kind() == Kind.TEMPLATE) {
                entity.site().template().ifPresent(holder -> link(edges, holder, new Use(entity, entity)));
            }
        }
        Function<Entity, Set<Entity>> next =
                it -> edges.getOrDefault(it, Map.of()).keySet();
        for (List<Entity> ring : Components.withCycles(edges.keySet(), next)) {
            if (ring.stream().noneMatch(it -> recursive.contains(it.span()))) {
                Entity first = Collections.min(ring, Comparator.comparing(Entity::span, Findings::compare));
                List<Entity> cycle = Components.shortestCycle(first, new HashSet<>(ring), next);
                report(IntStream.range(0, cycle.size())
                        .mapToObj(i -> requireNonNull(edges.get(cycle.get(i))).get(cycle.get((i + 1) % cycle.size())))
                        .toList());
            }
            ring.forEach(it -> recursive.add(it.span()));
        }
    }

    private static void link(Map<Entity, Map<Entity, Use>> edges, Entity holder, Use use) {
        edges.computeIfAbsent(holder, key -> new LinkedHashMap<>()).putIfAbsent(use.template(), use);
    }

    private void follow(Entity instance, NamePath path, int matched, Entity found) {
        if (matched < path.names().size()) {
            Resolver.inside(found, instance.site())
                    .ifPresent(scope -> watches.member(
                            scope,
                            path.names().get(matched),
                            instance.site(),
                            next -> follow(instance, path, matched + 1, next)));
        } else if (found.kind() == Kind.TEMPLATE && Placement.allowsInstance(instance, found, findings)) {
            Use use = new Use(instance, found);
            waiting.add(use);
            instance.site()
                    .template()
                    .ifPresent(holder -> usesIn.computeIfAbsent(holder, key -> new ArrayList<>())
                            .add(use));
        }
    }

    /** Catches a recursion that only shows once other instances have been copied. */
    private boolean isInOwnCopy(Use use) {
        Deque<Use> way = new ArrayDeque<>(List.of(use));
        Entity copy = use.instance().site().copy().orElse(null);
        for (; copy != null; copy = copy.site().copy().orElse(null)) {
            if (copy.template().span().equals(use.template().span())) {
                recursive.add(use.template().span());
                report(List.copyOf(way));
                return true;
            }
            way.push(new Use(copy.holder(), copy.template()));
        }
        return false;
    }

    private void report(List<Use> ring) {
        Entity template = ring.get(ring.size() - 1).template();
        List<Diagnostic.Related> links = ring.stream()
                .map(use -> new Diagnostic.Related(
                        use.instance().span(),
                        (use.instance() == use.template() ? "it declares " : "this is an instance of ")
                                + use.template().described()))
                .toList();
        findings.add(Diagnostic.error(
                        "rado/template-recursion",
                        template.span(),
                        template.described() + " holds an instance of itself")
                .withRelated(links)
                .withHint("instances are copied under every condition, so no `if` can end this"));
    }

    private void expand(Entity instance, Entity template) {
        instance.opaque = false;
        Entity copy = new Entity(Kind.COPY, instance.name(), instance.site().forCopyOf(template, instance), null);
        copy.template = template;
        declarer.enter(copy);
        Site inside = copy.site().inCopy(copy);
        List<Heading.Parameter> parameters = template.heading().parameters();
        List<Term> arguments = ((Heading.Instance) instance.heading()).arguments();
        for (int i = 0; i < parameters.size(); i++) {
            Entity parameter = declarer.declareParameter(parameters.get(i), inside);
            if (arguments.size() == parameters.size()) {
                parameter.body = declarer.body(arguments.get(i), instance);
            }
        }
        instance.copyFeed().add(copy, declarer.agenda);
        // In a template's own text the contents matter only to a path that reaches in, and cost quadratic time.
        if (instance.site().template().isEmpty()
                || includes.isOpened(instance.name().text())) {
            declarer.declare(template.syntax().orElseThrow().body(), inside);
            template.copyFeed().add(copy, declarer.agenda);
        }
    }
}
