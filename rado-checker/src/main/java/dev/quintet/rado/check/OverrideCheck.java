package dev.quintet.rado.check;

import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.diagnostics.Span;
import dev.quintet.rado.names.Directive;
import dev.quintet.rado.names.Entity;
import dev.quintet.rado.names.Patch;
import dev.quintet.rado.names.Site;
import dev.quintet.rado.names.Trait;
import dev.quintet.rado.names.Universe;
import dev.quintet.rado.support.Findings;
import dev.quintet.rado.syntax.Kind;
import dev.quintet.rado.syntax.Statement;
import dev.quintet.rado.syntax.Statement.Keyword;
import dev.quintet.rado.syntax.Statement.Verb;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** An override needs a target of its kind that could not simply be edited, and leaves some things as they are. */
final class OverrideCheck {
    private final Findings findings;
    private final Set<Span> refused = new HashSet<>();
    private final Map<Entity, Map<String, List<Trait>>> added = new HashMap<>();

    OverrideCheck(Findings findings) {
        this.findings = findings;
    }

    /** Returns the spans of the overrides that it refused. */
    Set<Span> run(Universe universe) {
        universe.directives().forEach(directive -> check(directive, universe.std()));
        universe.traits().forEach(this::check);
        return refused;
    }

    private void check(Directive directive, Entity std) {
        Statement.Change change = directive.syntax();
        if (directive.targets().isEmpty()) {
            refused.add(change.head());
            return;
        }
        Entity target = directive.targets().get(0);
        if (target.isWithin(std)) {
            refuse(change.head(), "`std` cannot be overridden");
        } else if (change.kind() == Kind.VALUE
                && target.holder() != directive.site().holder()) {
            String message = directive.site().holder().described() + " has no "
                    + change.target().quoted();
            findings.error("rado/undefined-name", change.target().span(), message);
        } else if (directive.targets().stream().noneMatch(it -> it.kind() == change.kind())) {
            String message = change.target().quoted() + " is " + target.kind().withArticle() + ", not "
                    + change.kind().withArticle();
            findings.error("rado/type-mismatch", change.target().span(), message);
        } else if (change.kind() == Kind.FN && change.verb() == Verb.MODIFY) {
            refuse(change.head(), "a function has no parts to modify; use `replace`");
        } else if (!directive.patches().isEmpty()
                && directive.patches().stream().noneMatch(OverrideCheck::isNeeded)) {
            refuseNeedless(
                    change.head(),
                    target.described(),
                    directive.patches().get(0).target().span());
        } else {
            directive.patches().forEach(this::checkVariableKind);
        }
    }

    /** The statements of a module or an instance are outside it, though its declaration is at hand. */
    private static boolean isNeeded(Patch patch) {
        Entity target = patch.target();
        boolean reachesIn = patch.verb() == Verb.MODIFY
                && (target.kind() == Kind.MODULE || target.kind() == Kind.INSTANCE)
                && !patch.site().holder().isWithin(target);
        // What a template overrides outside itself is judged in each instance, which may stand in a conditional block.
        return reachesIn || patch.site().isInert() || isOutOfReach(target.site(), patch.site());
    }

    private static boolean isOutOfReach(Site original, Site override) {
        return original.module() != override.module()
                || !original.branch().isInside(override.branch())
                || override.isOutsideCopyOf(original)
                || isInModify(override);
    }

    private static boolean isInModify(Site site) {
        return site.patch()
                .filter(it -> it.verb() == Verb.MODIFY || isInModify(it.site()))
                .isPresent();
    }

    private void checkVariableKind(Patch patch) {
        for (Keyword key : List.of(Keyword.CONFIG, Keyword.RANDOM)) {
            if (patch.replacement()
                    .filter(it -> it.mayHave(key) != patch.target().mayHave(key))
                    .isPresent()) {
                refuse(patch.span(), "an override cannot add or remove " + key.quoted());
            }
        }
    }

    private void check(Trait trait) {
        Keyword key = trait.key();
        boolean conditional = trait.site().branch() != trait.owner().site().branch();
        if ((key == Keyword.CONFIG || key == Keyword.RANDOM) && (trait.isOverride() || conditional)) {
            refuse(trait.span(), "an override or a conditional block cannot add or remove " + key.quoted());
        } else if (key == Keyword.DEFAULT && trait.verb() == Verb.DELETE) {
            refuse(trait.span(), "a `default` can be replaced, but not deleted");
        } else if (trait.verb() != Verb.ADD && trait.owner().kind() != Kind.TEMPLATE && isResolved(trait)) {
            List<Trait> originals = addedTo(trait.owner()).getOrDefault(trait.subject(), List.of());
            if (originals.isEmpty()) {
                refused.add(trait.span());
                String message = trait.owner().described() + " has no such " + key.quoted() + " to "
                        + trait.verb().keyword();
                findings.error("rado/undefined-name", trait.span(), message);
            } else if (originals.stream().noneMatch(it -> isOutOfReach(it.site(), trait.site()))) {
                refuseNeedless(
                        trait.span(), "this " + key.quoted(), originals.get(0).span());
            }
        }
    }

    private static boolean isResolved(Trait trait) {
        return !trait.key().takesPath() || !trait.body().orElseThrow().named().isEmpty();
    }

    private Map<String, List<Trait>> addedTo(Entity owner) {
        return added.computeIfAbsent(
                owner,
                key -> owner.traits().stream()
                        .filter(trait -> trait.verb() == Verb.ADD)
                        .collect(Collectors.groupingBy(Trait::subject)));
    }

    private void refuseNeedless(Span override, String what, Span original) {
        findings.add(
                error(override, what + " could simply be edited, so it cannot be overridden here")
                        .withRelated(original, "it is written here")
                        .withHint(
                                "an override belongs in a conditional block, in a `modify`, or outside the original's module or instance"));
    }

    private void refuse(Span override, String message) {
        findings.add(error(override, message));
    }

    private Diagnostic error(Span override, String message) {
        refused.add(override);
        return Diagnostic.error("rado/override-not-allowed", override, message);
    }
}
