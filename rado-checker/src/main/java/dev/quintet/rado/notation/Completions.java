package dev.quintet.rado.notation;

import dev.quintet.diagnostics.Span;
import dev.quintet.diagnostics.notation.Symbol;
import dev.quintet.rado.names.Entity;
import dev.quintet.rado.names.Site;
import dev.quintet.rado.names.Universe;
import dev.quintet.rado.names.Versions;
import dev.quintet.rado.syntax.Heading;
import dev.quintet.rado.syntax.Kind;
import dev.quintet.rado.syntax.Name;
import dev.quintet.rado.syntax.Statement;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The names that can be written at a place. */
final class Completions {
    private final Universe universe;
    private final Symbols symbols;

    /** A stretch of text, the scope in which its names are looked for, and the declaration that it is, if any. */
    private record Context(Span span, Entity scope, Site site, List<Heading.Parameter> parameters) {}

    Completions(Universe universe, Symbols symbols) {
        this.universe = universe;
        this.symbols = symbols;
    }

    List<Symbol> at(Span place, List<String> qualifier) {
        Context context = targetAt(place).orElseGet(() -> contextAt(place));
        boolean outer = !qualifier.isEmpty() && qualifier.get(0).equals("outer");
        List<String> path = outer ? qualifier.subList(1, qualifier.size()) : qualifier;
        Map<String, Entity> names = new TreeMap<>();
        Entity start = outer ? context.site().outer().orElse(null) : context.scope();
        for (Entity scope = start; scope != null; scope = scope.nextScope()) {
            addMembers(scope, context.site(), names);
            names.putIfAbsent("std", universe.std());
        }
        for (String name : path) {
            Entity scope = names.get(Name.normalize(name));
            names.clear();
            if (scope != null) {
                (scope.kind() == Kind.INSTANCE ? scope.copies() : List.of(scope))
                        .forEach(it -> addMembers(it, context.site(), names));
                names.values().removeIf(it -> it.kind() == Kind.PARAMETER);
            }
        }
        Stream<Symbol> parameters =
                qualifier.isEmpty() ? context.parameters().stream().map(Symbols::of) : Stream.of();
        return Stream.concat(parameters, names.values().stream().map(symbols::of))
                .toList();
    }

    private void addMembers(Entity scope, Site site, Map<String, Entity> names) {
        scope.slots().stream()
                .flatMap(slot -> slot.entities().stream())
                .filter(entity -> Versions.isKnownAt(entity, site))
                .forEach(entity -> names.putIfAbsent(entity.name().text(), entity));
        universe.tagsOf(scope).forEach((name, tag) -> names.putIfAbsent(name, tag.entity()));
    }

    /** An override's target is looked for from where the override stands, and only the rest from the original. */
    private Optional<Context> targetAt(Span place) {
        return universe.patches().stream()
                .filter(patch -> holds(patch.span(), place))
                .findFirst()
                .map(patch -> new Context(patch.span(), patch.site().holder(), patch.site(), List.of()));
    }

    /** Returns the smallest declaration or {@code modify} around a place, or else the scope that its file is. */
    private Context contextAt(Span place) {
        Stream<Context> declarations = universe.entities().stream()
                .filter(it -> it.syntax().isPresent())
                .map(it -> it.kind() == Kind.FN || it.kind() == Kind.INSTANCE
                        ? new Context(
                                it.syntax().orElseThrow().span(),
                                it.holder(),
                                it.site(),
                                it.heading().parameters())
                        : new Context(it.syntax().orElseThrow().span(), it, it.inside(), List.of()));
        Stream<Context> modifies = universe.patches().stream()
                .filter(patch ->
                        patch.verb() == Statement.Verb.MODIFY && patch.target().kind() != Kind.INSTANCE)
                .map(patch -> new Context(patch.whole(), patch.target(), patch.inside(), List.of()));
        return Stream.concat(declarations, modifies)
                .filter(it -> holds(it.span(), place))
                .min(Comparator.comparingInt(it -> it.span().end() - it.span().start()))
                .orElseGet(() -> {
                    Entity file = universe.scopeOf(place.source());
                    return new Context(place, file, file.inside(), List.of());
                });
    }

    /** A cursor just after an expression is still in it, but one after a closing brace is not. */
    private static boolean holds(Span span, Span place) {
        return span.source() == place.source()
                && span.start() < place.start()
                && (place.start() < span.end()
                        || (place.start() == span.end() && span.source().text().charAt(span.end() - 1) != '}'));
    }
}
