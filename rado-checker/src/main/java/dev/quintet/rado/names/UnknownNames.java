package dev.quintet.rado.names;

import static dev.quintet.diagnostics.Wording.quote;

import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.diagnostics.Wording;
import dev.quintet.rado.support.Findings;
import dev.quintet.rado.syntax.Kind;
import dev.quintet.rado.syntax.Name;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reports a name that was not found or may not be used, with the likeliest reason as the hint. */
final class UnknownNames {
    private static final int MOST_TAGS_SHOWN = 10;

    private final Universe universe;
    private final Findings findings;

    UnknownNames(Universe universe, Findings findings) {
        this.universe = universe;
        this.findings = findings;
    }

    /** The scopes are those that were searched, from the inside out. */
    void notAround(Name name, List<Entity> scopes, Site site, Set<String> parameters) {
        Diagnostic error = undefined(name, "nothing is named " + quote(name.text()) + " here");
        Entity module = scopes.get(scopes.size() - 1);
        if (!universe.std().members(name.text()).isEmpty()) {
            findings.add(error.suggesting("std." + name.text()));
        } else if (isDeclaredAround(scopes.get(0), name)) {
            findings.add(error.withHint("a module's own text does not see what an outer module adds to it"));
        } else if (site.outer().filter(outer -> isDeclaredAround(outer, name)).isPresent()) {
            findings.add(error.suggesting("outer." + name.text()));
        } else if (!module.isRoot() && isDeclaredAround(module.holder(), name)) {
            findings.add(
                    error.withHint("it is declared outside " + module.described() + ", which sees only its own names"));
        } else if (scopes.stream().noneMatch(scope -> scope.opaque)) {
            findings.addWithSuggestion(error, name.text(), namesIn(scopes, parameters));
        }
    }

    void notInside(Name name, Entity entity, List<Entity> scopes) {
        if (entity.kind() == Kind.TEMPLATE && scopes.isEmpty()) {
            findings.add(
                    undefined(name, "what " + entity.described() + " declares is named through an instance of it"));
        } else {
            Diagnostic error = undefined(name, entity.described() + " has no " + quote(name.text()));
            findings.addWithSuggestion(error, name.text(), namesIn(scopes, Set.of()));
        }
    }

    void conditional(Name name, Entity entity, Site site) {
        Branch block = entity.site().branch().innermost().stream()
                .filter(it -> !site.branch().implies(it))
                .findFirst()
                .orElseThrow();
        List<String> tags = block.marks().stream()
                .limit(MOST_TAGS_SHOWN)
                .map(Branch.Mark::quoted)
                .toList();
        String message = entity.described() + " is declared in a conditional block, which may not be active here";
        findings.add(Diagnostic.error("rado/conditional-reference", name.span(), message)
                .withRelated(block.choice().orElseThrow().span(), "it depends on this condition")
                .withHint(
                        block.isTagged()
                                ? "use it in that block, or in one that carries " + Wording.list(tags, "and")
                                : "use it in that block, or tag the block and use it in another with the same tags"));
    }

    static boolean isDeclaredAround(@Nullable Entity scope, Name name) {
        return scope != null && (!scope.members(name.text()).isEmpty() || isDeclaredAround(scope.nextScope(), name));
    }

    /** Copies nothing, since the search for a suggestion gives up once it has done enough work. */
    private Iterable<String> namesIn(List<Entity> scopes, Set<String> parameters) {
        Deque<Iterator<String>> rest = new ArrayDeque<>(List.of(parameters.iterator()));
        for (Entity scope : scopes) {
            rest.add(scope.slots().stream()
                    .map(slot -> slot.entities().isEmpty() ? "" : slot.name())
                    .iterator());
            rest.add(universe.tagsOf(scope).keySet().iterator());
        }
        return () -> new Iterator<>() {
            @Override
            public boolean hasNext() {
                while (!rest.isEmpty() && !rest.element().hasNext()) {
                    rest.remove();
                }
                return !rest.isEmpty();
            }

            @Override
            public String next() {
                return rest.element().next();
            }
        };
    }

    private static Diagnostic undefined(Name name, String message) {
        return Diagnostic.error("rado/undefined-name", name.span(), message);
    }
}
