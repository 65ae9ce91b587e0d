package dev.quintet.rado.compile;

import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.diagnostics.DiagnosticException;
import dev.quintet.diagnostics.Limit;
import dev.quintet.diagnostics.Span;
import dev.quintet.rado.names.Body;
import dev.quintet.rado.names.Branch;
import dev.quintet.rado.names.Choice;
import dev.quintet.rado.names.Entity;
import dev.quintet.rado.names.Patch;
import dev.quintet.rado.names.Site;
import dev.quintet.rado.names.Slot;
import dev.quintet.rado.names.Trait;
import dev.quintet.rado.support.Budget;
import dev.quintet.rado.syntax.Kind;
import dev.quintet.rado.syntax.Statement;
import dev.quintet.rado.syntax.Term;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * What one configuration has: which blocks are active, which overrides win, and so which entities and properties are
 * there. Each answer is worked out when it is needed, and throws if a condition that it needs cannot be evaluated.
 */
final class Presence {
    private final Budget budget;
    private final Predicate<Body> isTrue;
    private final Memo<Choice, Boolean> conditions;
    private final Memo<Slot, Optional<Patch>> lastRemovals;
    private final Set<Slot> assumedToStand = new HashSet<>();
    private Memo<Object, Boolean> verdicts;

    Presence(Budget budget, Predicate<Body> isTrue) {
        this.budget = budget;
        this.isTrue = isTrue;
        this.conditions = new Memo<>(budget);
        this.lastRemovals = new Memo<>(budget);
        this.verdicts = new Memo<>(budget);
    }

    boolean has(Entity entity) {
        if (entity.isRoot() || entity.kind() == Kind.TAG || entity.kind() == Kind.BUILTIN) {
            return true;
        }
        return !entity.isMoot() && verdicts.get(entity, entity.span(), () -> counts(entity.site()) && stands(entity));
    }

    /** Tells whether the statements at a site count. */
    boolean counts(Site site) {
        return site.template().isEmpty()
                && has(site.holder())
                && isActive(site.branch())
                && site.patch().map(patch -> counts(patch.site())).orElse(true);
    }

    boolean isActive(Branch branch) {
        if (branch.choice().isEmpty()) {
            return branch == Branch.ALWAYS || branch.parents().stream().allMatch(this::isActive);
        }
        Choice choice = branch.choice().get();
        return verdicts.get(branch, choice.span(), () -> counts(choice.site()) && holds(choice) == branch.whenTrue());
    }

    /** Returns the properties of one kind that an entity ends up with. */
    List<Trait> traits(Entity owner, Statement.Keyword key) {
        Map<String, Trait> last = new LinkedHashMap<>();
        for (Trait trait : owner.traits()) {
            if (trait.key() == key && counts(trait.site())) {
                last.merge(trait.subject(), trait, (earlier, later) -> later.prevailsOver(earlier) ? later : earlier);
            }
        }
        return last.isEmpty()
                ? List.of()
                : last.values().stream()
                        .filter(it -> it.verb() != Statement.Verb.DELETE)
                        .toList();
    }

    Optional<Body> value(Entity owner, Statement.Keyword key) {
        List<Trait> traits = traits(owner, key);
        return traits.isEmpty() ? Optional.empty() : traits.get(0).body();
    }

    /** Returns what a name means here, or throws {@code rado/deleted-name}. */
    Entity meaning(Body body, Term.Named name) {
        List<Entity> candidates = body.candidates(name);
        for (Entity candidate : candidates) {
            if (has(candidate)) {
                return candidate;
            }
        }
        throw new DiagnosticException(absent(candidates.get(0), name.span()));
    }

    /** Returns an entity, or for a tag those that carry it, sorted by path. */
    List<Entity> spelledOut(Entity entity) {
        return entity.kind() != Kind.TAG
                ? List.of(entity)
                : entity.copies().stream()
                        .filter(this::has)
                        .sorted(Comparator.comparing(Entity::path))
                        .toList();
    }

    Diagnostic absent(Entity entity, Span use) {
        Diagnostic error = Diagnostic.error(
                "rado/deleted-name", use, entity.described() + " does not exist in this configuration");
        Entity cause = entity;
        while (!has(cause.holder())) {
            cause = cause.holder();
        }
        Entity removed = cause.kind() == Kind.COPY ? cause.template() : cause;
        return removed.slot()
                .flatMap(this::lastRemoval)
                .map(patch -> error.withRelated(
                        patch.span(),
                        removed.described() + " is " + patch.verb().keyword() + "d here"))
                .or(() -> switchedOff(entity, use))
                .orElse(error);
    }

    /** Only text from outside the schema can name what an inactive block declares. */
    private Optional<Diagnostic> switchedOff(Entity entity, Span use) {
        String message = entity.described() + " is declared in a conditional block that is not active";
        return entity.site().branch().innermost().stream()
                .filter(block -> !mayHold(block))
                .findFirst()
                .flatMap(Branch::choice)
                .map(choice -> Diagnostic.error("rado/conditional-reference", use, message)
                        .withRelated(choice.span(), "it depends on this condition"));
    }

    private boolean holds(Choice choice) {
        return conditions.get(choice, choice.span(), () -> isTrue.test(choice.condition()));
    }

    private boolean stands(Entity entity) {
        if (entity.kind() == Kind.COPY) {
            return has(entity.template());
        }
        Slot slot = entity.slot().orElseThrow();
        if (assumedToStand.contains(slot)) {
            return true;
        }
        return lastRemoval(slot).equals(entity.replaces())
                && (entity.site().modifying().isEmpty() || !isAddedAgain(entity, slot));
    }

    private boolean isAddedAgain(Entity entity, Slot slot) {
        return slot.originals().stream()
                .anyMatch(other -> other.site().supersedes(entity.site()) && counts(other.site()));
    }

    private Optional<Patch> lastRemoval(Slot slot) {
        return slot.removals().isEmpty()
                ? Optional.empty()
                : lastRemovals.get(
                        slot,
                        slot.removals().get(0).span(),
                        () -> slot.removals().stream()
                                .filter(patch ->
                                        !patch.isMoot() && mayHold(patch.site().branch()) && applies(patch, slot))
                                .reduce((best, next) -> next.site().supersedes(best.site()) ? next : best));
    }

    /** An override inside what it removes is judged as if that were still there. */
    private boolean applies(Patch patch, Slot slot) {
        if (!isInside(patch.site(), slot)) {
            return counts(patch.site());
        }
        Memo<Object, Boolean> real = verdicts;
        verdicts = new Memo<>(budget);
        assumedToStand.add(slot);
        try {
            return counts(patch.site());
        } finally {
            assumedToStand.remove(slot);
            verdicts = real;
        }
    }

    private static boolean isInside(Site site, Slot slot) {
        for (Entity at = site.holder(); !at.isRoot(); at = at.holder()) {
            if (at.slot().orElse(null) == slot) {
                return true;
            }
        }
        return site.patch().filter(patch -> isInside(patch.site(), slot)).isPresent();
    }

    /** Tries the conditions alone, so that two regions may each delete the other, under different conditions. */
    private boolean mayHold(Branch branch) {
        try {
            return branch.parents().stream().allMatch(this::mayHold)
                    && branch.choice()
                            .filter(it -> it.site().template().isPresent() || holds(it) != branch.whenTrue())
                            .isEmpty();
        } catch (DiagnosticException unknown) {
            if (Memo.hasCode(unknown, Limit.STEPS.code())) {
                throw unknown;
            }
            return true;
        }
    }
}
