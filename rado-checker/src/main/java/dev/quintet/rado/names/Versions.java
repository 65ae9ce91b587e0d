package dev.quintet.rado.names;

import dev.quintet.rado.support.Budget;
import dev.quintet.rado.syntax.Kind;
import dev.quintet.rado.syntax.Statement;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;

/** What can be said, without a configuration, about which versions of a name a statement will meet. */
public final class Versions {
    private final Set<Patch> judged = new HashSet<>();
    private final Budget budget;

    private Versions(Budget budget) {
        this.budget = budget;
    }

    /** Tells whether a site's text knows of an entity at all. It does not of what an outer module adds to its own. */
    public static boolean isKnownAt(Entity entity, Site site) {
        Site declared = entity.site();
        if (entity.moot || (declared.isInert() && !declared.template().equals(site.template()))) {
            return false;
        }
        boolean addedFromOutside = declared.module() != site.module()
                && declared.modifying().isPresent()
                && site.module().isWithin(declared.module());
        return !addedFromOutside && (entity.kind() != Kind.VALUE || isKnownAt(entity.holder(), site));
    }

    /** Tells whether an entity is replaced or deleted, alone or with a scope around it, whenever a branch holds. */
    public static boolean isGone(Entity entity, Branch branch) {
        return isRemoved(entity, slot -> removalsUnder(branch, slot, removal -> true));
    }

    /** Returns a test of whether an entity is replaced whenever a branch holds, for use on all the versions of a name. */
    static Predicate<Entity> replacedUnder(Branch branch, Budget budget) {
        Map<Slot, List<Patch>> certain = new HashMap<>();
        return entity -> isRemoved(entity, slot -> {
            List<Patch> replacements = certain.computeIfAbsent(
                    slot, key -> removalsUnder(branch, slot, it -> it.verb() == Statement.Verb.REPLACE));
            budget.spend(replacements.size(), entity.span());
            return replacements;
        });
    }

    /** Overrides and instances were taken to every version; this drops the combinations that cannot be. */
    static void dropMoot(Universe universe, Budget budget) {
        if (!universe.patches.isEmpty() || !universe.choices.isEmpty()) {
            Versions versions = new Versions(budget);
            universe.entities.forEach(versions::judge);
            universe.patches.forEach(versions::judge);
            universe.entities.removeIf(Entity::isMoot);
            universe.patches.removeIf(Patch::isMoot);
            universe.choices.removeIf(it -> it.site().isMoot());
            universe.traits.removeIf(it -> it.site().isMoot());
            universe.directives.removeIf(it -> it.site().isMoot());
            universe.bodies.removeIf(it -> it.site().isMoot());
        }
        universe.traits.forEach(trait -> trait.owner().add(trait));
    }

    private void judge(Entity entity) {
        entity.site().patch().ifPresent(this::judge);
        entity.moot = entity.site().isMoot();
        if (entity.kind() == Kind.COPY && entity.holder().copies().size() > 1) {
            Branch branch = entity.holder().site().branch();
            Entity template = entity.template();
            entity.moot |= template.moot
                    || branch.excludes(template.site().branch())
                    || replacedUnder(branch, budget).test(template);
        }
    }

    private void judge(Patch patch) {
        if (!judged.add(patch)) {
            return;
        }
        Site site = patch.site();
        site.patch().ifPresent(this::judge);
        boolean modifies = patch.verb() == Statement.Verb.MODIFY;
        Entity scope = modifies ? patch.target() : patch.target().holder();
        List<Entity> targets =
                modifies ? List.of(scope) : patch.target().slot().orElseThrow().entities();
        budget.spend(1 + scope.slot().map(it -> it.removals().size()).orElse(0), patch.span());
        patch.moot = site.isMoot()
                || scope.moot
                || targets.stream()
                        .allMatch(
                                it -> it.replaces == patch || it.site().branch().excludes(site.branch()))
                || isRemoved(
                        scope,
                        slot -> removalsUnder(
                                site.branch(),
                                slot,
                                earlier -> earlier.verb() == Statement.Verb.REPLACE
                                        && site.supersedes(earlier.site())
                                        && !site.holder().isWithin(earlier.target())));
    }

    private static List<Patch> removalsUnder(Branch branch, Slot slot, Predicate<Patch> counts) {
        return slot.removals().stream()
                .filter(it -> counts.test(it) && branch.implies(it.site().branch()))
                .toList();
    }

    private static boolean isRemoved(Entity entity, Function<Slot, List<Patch>> removals) {
        for (Entity at = entity; !at.isRoot(); at = at.holder()) {
            Patch made = at.replaces;
            for (Patch removal :
                    at.slot == null || at.slot.removals().isEmpty() ? List.<Patch>of() : removals.apply(at.slot)) {
                if ((made == null || removal.site().supersedes(made.site())) && isPermanent(removal.site(), at)) {
                    return true;
                }
            }
            if (at.kind() == Kind.COPY && isRemoved(at.template(), removals)) {
                return true;
            }
        }
        return false;
    }

    /** An override is no certainty if a scope that holds it, and not its target, can itself be removed. */
    private static boolean isPermanent(Site site, Entity target) {
        for (Entity at = site.holder(); !target.isWithin(at); at = at.holder()) {
            if (at.slot != null && !at.slot.removals().isEmpty()) {
                return false;
            }
        }
        return !site.isInert();
    }
}
