package dev.quintet.rado.check;

import static dev.quintet.diagnostics.Wording.quote;

import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.diagnostics.Span;
import dev.quintet.rado.names.Directive;
import dev.quintet.rado.names.Entity;
import dev.quintet.rado.names.Patch;
import dev.quintet.rado.names.Site;
import dev.quintet.rado.names.Slot;
import dev.quintet.rado.names.Trait;
import dev.quintet.rado.names.Universe;
import dev.quintet.rado.support.Budget;
import dev.quintet.rado.support.Findings;
import dev.quintet.rado.syntax.Statement.Keyword;
import dev.quintet.rado.syntax.Statement.Verb;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;

/** Finds pairs of overrides whose order would matter, and that are neither exclusive nor ranked. */
final class ConflictCheck {
    private final Findings findings;
    private final Budget budget;
    private final Set<Span> refused;

    /** An override, or the part of one that is at stake. */
    private record Party(Span span, Site site, boolean deletes, Optional<Patch> modify) {
        static Party of(Patch patch) {
            return new Party(patch.span(), patch.site(), patch.verb() == Verb.DELETE, Optional.empty());
        }

        static Party of(Trait trait) {
            return new Party(
                    trait.span(),
                    trait.site(),
                    trait.verb() == Verb.DELETE,
                    trait.site().modifying());
        }

        static Party of(Entity added) {
            return new Party(added.span(), added.site(), false, added.site().modifying());
        }
    }

    ConflictCheck(Findings findings, Budget budget, Set<Span> refused) {
        this.findings = findings;
        this.budget = budget;
        this.refused = refused;
    }

    void run(Universe universe) {
        Set<Entity> modified = new LinkedHashSet<>();
        for (Patch patch : universe.patches()) {
            checkAgainstRemovals(patch);
            if (patch.verb() == Verb.MODIFY) {
                modified.add(patch.target());
            }
        }
        for (Directive directive : universe.directives()) {
            Party party = new Party(directive.syntax().head(), directive.site(), false, Optional.empty());
            directive
                    .rivals()
                    .forEach(rival ->
                            conflict(party, Party.of(rival), rival.target().described()));
        }
        modified.forEach(this::checkAdditions);
        checkTraits(universe.root());
        universe.entities().forEach(this::checkTraits);
    }

    /** An override that is itself part of what another removes just goes with it. */
    private void checkAgainstRemovals(Patch patch) {
        Site site = patch.site();
        for (Entity at = patch.target(); !at.isRoot(); at = at.holder()) {
            Entity removed = at;
            if (site.holder().isWithin(removed)
                    || site.copy().filter(it -> it.isWithin(removed)).isPresent()) {
                continue;
            }
            for (Patch removal : at.slot().map(Slot::removals).orElse(List.of())) {
                budget.spend(1, patch.span());
                if (removal == patch || (!removal.isMoot() && clashes(patch, removal, removed))) {
                    break;
                }
            }
        }
    }

    private boolean clashes(Patch patch, Patch removal, Entity removed) {
        boolean needsIt = patch.verb() == Verb.MODIFY || (patch.verb() == Verb.REPLACE && removed != patch.target());
        boolean restored = removed.replaces()
                .filter(it -> it.site().supersedes(removal.site()))
                .isPresent();
        if (needsIt
                && removal.verb() == Verb.DELETE
                && !restored
                && patch.site().supersedes(removal.site())
                && canMeet(Party.of(patch), Party.of(removal))) {
            findings.add(Diagnostic.error(
                            "rado/override-conflict",
                            patch.span(),
                            "this override applies after another that deletes " + removed.described())
                    .withRelated(removal.span(), "it is deleted here")
                    .withHint("what has been deleted can be replaced, but not modified"));
            return true;
        }
        if (patch.verb() == Verb.DELETE && removal.verb() == Verb.DELETE) {
            return false;
        }
        boolean peers = patch.verb() != Verb.MODIFY && removed == patch.target();
        return peers
                ? conflictAtLater(Party.of(patch), Party.of(removal), removed.described())
                : conflict(Party.of(patch), Party.of(removal), removed.described());
    }

    private void checkAdditions(Entity scope) {
        for (Slot slot : scope.slots()) {
            if (slot.entities().size() > 1) {
                List<Entity> added = slot.originals().stream()
                        .filter(it ->
                                it.holder() == scope && it.site().modifying().isPresent())
                        .toList();
                checkPairs(
                        added.stream().map(Party::of).toList(),
                        ConflictCheck::areDifferentModifies,
                        "the name " + quote(slot.name()));
            }
        }
    }

    private void checkTraits(Entity owner) {
        if (owner.traits().size() < 2) {
            return;
        }
        List<Party> modifying = owner.traits().stream()
                .map(Party::of)
                .filter(party -> party.modify().isPresent())
                .toList();
        boolean several = modifying.stream()
                .anyMatch(it -> !it.modify().equals(modifying.get(0).modify()));
        if (several
                && checkPairs(
                        modifying, ConflictCheck::areDifferentModifies, "the properties of " + owner.described())) {
            return;
        }
        Map<String, List<Trait>> bySubject = owner.traits().stream().collect(Collectors.groupingBy(Trait::subject));
        for (List<Trait> traits : bySubject.values()) {
            Keyword key = traits.get(0).key();
            String what = "the " + key.quoted() + " of " + owner.described();
            List<Party> overrides =
                    traits.stream().filter(Trait::isOverride).map(Party::of).toList();
            checkPairs(overrides, (a, b) -> !(a.deletes() && b.deletes()), what);
            if (key == Keyword.DEFAULT || key == Keyword.FIX) {
                List<Party> plain = traits.stream()
                        .filter(it -> !it.isOverride())
                        .map(Party::of)
                        .toList();
                checkPairs(plain, (a, b) -> a.site().branch() != b.site().branch(), what);
            }
        }
    }

    private static boolean areDifferentModifies(Party a, Party b) {
        return !a.modify().equals(b.modify()) && a.site().holder() == b.site().holder();
    }

    private boolean checkPairs(List<Party> parties, BiPredicate<Party, Party> clash, String what) {
        boolean found = false;
        for (int i = 1; i < parties.size(); i++) {
            Party later = parties.get(i);
            budget.spend(i, later.span());
            found |= parties.subList(0, i).stream()
                    .anyMatch(it -> clash.test(it, later) && conflictAtLater(later, it, what));
        }
        return found;
    }

    private boolean conflictAtLater(Party a, Party b, String what) {
        return Findings.compare(a.span(), b.span()) < 0 ? conflict(b, a, what) : conflict(a, b, what);
    }

    private boolean conflict(Party a, Party b, String what) {
        if (!canMeet(a, b) || a.site().supersedes(b.site()) || b.site().supersedes(a.site())) {
            return false;
        }

        findings.add(Diagnostic.error(
                        "rado/override-conflict",
                        a.span(),
                        "two overrides of " + what + " can apply together, and neither supersedes the other")
                .withRelated(b.span(), "the other override")
                .withHint("make their blocks exclusive with `else` or with tags, or nest the winner in one more `if`"));
        return true;
    }

    private boolean canMeet(Party a, Party b) {
        budget.spend(a.site().branch().depth(), a.span());
        return !isRefused(a) && !isRefused(b) && a.site().meets(b.site());
    }

    private boolean isRefused(Party party) {
        return refused.contains(party.span())
                || party.site()
                        .patch()
                        .filter(it -> refused.contains(it.span()))
                        .isPresent();
    }
}
