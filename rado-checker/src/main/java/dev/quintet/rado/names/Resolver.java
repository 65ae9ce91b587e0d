package dev.quintet.rado.names;

import dev.quintet.rado.support.Budget;
import dev.quintet.rado.support.Findings;
import dev.quintet.rado.syntax.Heading;
import dev.quintet.rado.syntax.Kind;
import dev.quintet.rado.syntax.Name;
import dev.quintet.rado.syntax.NamePath;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** Finds the declarations that a path can mean where it stands, or reports why there is none. */
public final class Resolver {
    private static final int STEPS_FOR_A_VERSION = 4;

    private final Universe universe;
    private final Budget budget;
    private final Findings findings;
    private final Listener listener;
    private final UnknownNames unknown;

    /** Hears what the names in a schema refer to. */
    public interface Listener {
        Listener NONE = new Listener() {};

        default void used(Name name, Entity entity) {}

        default void usedParameter(Name name, Heading.Parameter parameter) {}
    }

    /** What a path may reach. */
    enum Access {
        USE,
        /** Also the inside of a template. */
        MODIFY,
        /** Also a conditional name of another module or instance, under no condition of the override's own. */
        REMOVE,
        /** From the command line or a model: whatever the configuration has. */
        OUTSIDE
    }

    Resolver(Universe universe, Findings findings, Budget budget, Listener listener) {
        this.budget = budget;
        this.universe = universe;
        this.findings = findings;
        this.listener = listener;
        this.unknown = new UnknownNames(universe, findings);
    }

    Listener listener() {
        return listener;
    }

    List<Entity> resolve(NamePath path, Site site, Access access) {
        return resolve(path, site, access, Set.of());
    }

    /** Returns nothing after an error, here or in what the path goes through. The parameters are for suggestions. */
    List<Entity> resolve(NamePath path, Site site, Access access, Set<String> parameters) {
        Optional<Entity> start = start(path, site);
        List<Entity> found = start.map(scope -> lookOutward(path.first(), scope, site, parameters))
                .orElse(List.of());
        for (int i = 0; !found.isEmpty(); i++) {
            Name name = path.names().get(i);
            boolean last = i == path.names().size() - 1;
            listener.used(name, found.get(0));
            budget.spend(STEPS_FOR_A_VERSION * (found.size() - 1L), name.span());
            found = narrow(found, site);
            if (found.stream().anyMatch(it -> it.repeated)
                    || !mayUse(name, found, site, last ? access : inner(access))) {
                return List.of();
            } else if (last) {
                return access == Access.USE && found.size() > 1
                        ? preferring(
                                found,
                                Versions.replacedUnder(site.branch(), budget).negate())
                        : found;
            }
            found = lookInside(path.names().get(i + 1), found, site, access);
        }
        return found;
    }

    /** Resolves without regard to conditions, which cannot be compared until all tags are declared. */
    Optional<Entity> firstOf(NamePath path, Site site) {
        return resolve(path, site.unconditional(), Access.OUTSIDE).stream().findFirst();
    }

    /** Returns the scope where looking for a path's first name starts. */
    Optional<Entity> start(NamePath path, Site site) {
        if (path.outer() && site.outer().isEmpty()) {
            findings.error("rado/misplaced", path.span(), "`outer` has a meaning only inside an override");
        }
        return path.outer() ? site.outer() : Optional.of(site.holder());
    }

    /** Returns the scope that a dot after an entity opens. A template is open only to its own text and its copies. */
    static Optional<Entity> inside(Entity entity, Site site) {
        if (entity.kind() != Kind.TEMPLATE) {
            return Optional.of(entity);
        }
        Entity scope = site.holder();
        while (scope != null && scope != entity && scope.template != entity) {
            scope = scope.nextScope();
        }
        return Optional.ofNullable(scope);
    }

    private List<Entity> lookOutward(Name name, Entity start, Site site, Set<String> parameters) {
        List<Entity> nearest = List.of();
        List<Entity> scopes = new ArrayList<>();
        for (Entity scope = start; scope != null; scope = scope.nextScope()) {
            List<Entity> found = membersOf(scope, name, site);
            if (!found.isEmpty() && found.stream().anyMatch(it -> site.sees(it.site()))) {
                return found;
            }
            nearest = nearest.isEmpty() ? found : nearest;
            scopes.add(scope);
        }
        if (nearest.isEmpty() && name.text().equals("std")) {
            return List.of(universe.std());
        } else if (nearest.isEmpty()) {
            unknown.notAround(name, scopes, site, parameters);
        }
        return nearest;
    }

    private List<Entity> lookInside(Name name, List<Entity> entities, Site site, Access access) {
        List<Entity> scopes = new ArrayList<>();
        for (Entity entity : entities) {
            if (entity.kind() == Kind.INSTANCE) {
                scopes.addAll(entity.copies());
            } else if (access == Access.MODIFY || access == Access.REMOVE) {
                scopes.add(inside(entity, site).orElse(entity));
            } else {
                inside(entity, site).ifPresent(scopes::add);
            }
        }
        List<Entity> found = new ArrayList<>(1);
        scopes.forEach(scope -> found.addAll(membersOf(scope, name, site)));
        found.removeIf(it -> it.kind() == Kind.PARAMETER);
        if (found.isEmpty() && entities.stream().noneMatch(it -> it.opaque)) {
            unknown.notInside(name, entities.get(0), scopes);
        }
        return found;
    }

    private List<Entity> membersOf(Entity scope, Name name, Site site) {
        List<Entity> members = scope.members(name.text());
        if (!members.isEmpty()) {
            return members.size() == 1 && Versions.isKnownAt(members.get(0), site)
                    ? members
                    : members.stream()
                            .filter(it -> Versions.isKnownAt(it, site))
                            .toList();
        }
        Tag tag = scope.kind() == Kind.MODULE ? universe.tagsOf(scope).get(name.text()) : null;
        return tag == null ? List.of() : List.of(tag.entity());
    }

    private static List<Entity> narrow(List<Entity> found, Site site) {
        List<Entity> own = preferring(found, site.holder()::isWithin);
        return preferring(own, it -> !site.branch().excludes(it.site().branch()));
    }

    static List<Entity> preferring(List<Entity> found, Predicate<Entity> better) {
        List<Entity> kept =
                found.size() == 1 ? found : found.stream().filter(better).toList();
        return kept.isEmpty() ? found : kept;
    }

    private static Access inner(Access access) {
        return access == Access.REMOVE ? Access.MODIFY : access;
    }

    private boolean mayUse(Name name, List<Entity> found, Site site, Access access) {
        // A replacement is among the declarations of the name that it replaces, and must not vouch for itself.
        List<Entity> others =
                access == Access.REMOVE ? preferring(found, it -> !it.span().equals(name.span())) : found;
        for (Entity entity : others) {
            boolean removable = access == Access.REMOVE
                    && entity.site().branch().implies(site.branch())
                    && (site.module() != entity.site().module() || site.isOutsideCopyOf(entity.site()));
            if (access == Access.OUTSIDE || removable || site.sees(entity.site())) {
                return true;
            }
        }
        unknown.conditional(name, others.get(0), site);
        return false;
    }
}
