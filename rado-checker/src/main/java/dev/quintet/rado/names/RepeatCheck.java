package dev.quintet.rado.names;

import static dev.quintet.diagnostics.Wording.quote;

import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.diagnostics.Span;
import dev.quintet.rado.support.Budget;
import dev.quintet.rado.support.Findings;
import dev.quintet.rado.syntax.Heading;
import dev.quintet.rado.syntax.Kind;
import dev.quintet.rado.syntax.Name;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Within a module, no declaration or parameter repeats a name of its own or an enclosing scope. */
final class RepeatCheck {
    private final Universe universe;
    private final Findings findings;
    private final Budget budget;

    RepeatCheck(Universe universe, Findings findings, Budget budget) {
        this.universe = universe;
        this.findings = findings;
        this.budget = budget;
    }

    void run() {
        universe.root().slots().forEach(this::checkSiblings);
        for (Entity entity : universe.entities) {
            entity.slots().forEach(this::checkSiblings);
            if (entity.kind() != Kind.COPY && entity.replaces == null) {
                Entity scope = entity.kind() == Kind.VALUE ? entity.holder().holder() : entity.holder();
                checkEnclosing(entity.name(), entity.site(), scope.nextScope());
            }
            if (entity.kind() == Kind.FN) {
                checkParameters(entity);
            }
        }
        universe.tags().stream().filter(tag -> tag.name().text().equals("std")).forEach(tag -> refuseStd(tag.name()));
    }

    private void checkSiblings(Slot slot) {
        List<Entity> originals = slot.entities().size() > 1 ? slot.originals() : List.of();
        for (int i = 1; i < originals.size(); i++) {
            Entity later = originals.get(i);
            for (Entity earlier : originals.subList(0, i)) {
                budget.spend(1, later.span());
                if (later.site().meets(earlier.site()) && !areVersions(earlier, later)) {
                    report(later.name(), earlier.span(), earlier.described());
                    earlier.repeated = true;
                    later.repeated = true;
                    break;
                }
            }
        }
    }

    /** Two overrides that add one name are for the conflict check to judge. */
    private static boolean areVersions(Entity a, Entity b) {
        if (a.holder() != b.holder()) {
            return a.kind() == Kind.VALUE && b.kind() == Kind.VALUE && a.holder().slot == b.holder().slot;
        }
        Optional<Patch> first = a.site().modifying();
        Optional<Patch> second = b.site().modifying();
        return first.isPresent() && second.isPresent() && !first.equals(second);
    }

    private void checkParameters(Entity function) {
        Map<String, Name> seen = new HashMap<>();
        for (Heading.Parameter parameter : function.heading().parameters()) {
            Name earlier = seen.putIfAbsent(parameter.name().text(), parameter.name());
            if (earlier != null) {
                report(parameter.name(), earlier.span(), "another parameter");
            }
            checkEnclosing(parameter.name(), function.site(), function.holder());
        }
    }

    private void checkEnclosing(Name name, Site site, @Nullable Entity from) {
        for (Entity scope = from; scope != null; scope = scope.nextScope()) {
            for (Entity other : scope.members(name.text())) {
                budget.spend(1, name.span());
                if (Versions.isKnownAt(other, site)
                        && !site.branch().excludes(other.site().branch())) {
                    report(name, other.span(), other.described());
                    return;
                }
            }
        }
        // A tag that only blocks carry is never a value, so `#[Hard] if Hard` leaves no doubt.
        Tag tag = universe.tags.isEmpty()
                ? null
                : universe.tagsOf(site.holder().module()).get(name.text());
        if (tag != null && !tag.entity().copies().isEmpty()) {
            report(name, tag.entity().span(), tag.entity().described());
        } else if (name.text().equals("std")) {
            refuseStd(name);
        }
    }

    private void refuseStd(Name name) {
        findings.error("rado/duplicate-name", name.span(), "`std` is the name of the standard module");
    }

    private void report(Name name, Span other, String what) {
        findings.add(Diagnostic.error(
                        "rado/duplicate-name", name.span(), quote(name.text()) + " is already the name of " + what)
                .withRelated(other, "it is declared here"));
    }
}
