package dev.quintet.rado.names;

import dev.quintet.rado.syntax.Kind;
import dev.quintet.rado.syntax.Name;
import dev.quintet.rado.syntax.NamePath;
import dev.quintet.rado.syntax.Statement;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;

/** Takes each override to every version of its target, and through a template to every instance. */
final class Patcher {
    private final Declarer declarer;
    private final Watches watches;
    private final Universe universe;

    Patcher(Declarer declarer, Watches watches, Universe universe) {
        this.declarer = declarer;
        this.watches = watches;
        this.universe = universe;
    }

    void aim(Directive directive) {
        universe.directives.add(directive);
        NamePath path = directive.syntax().target();
        Site site = directive.site();
        if (directive.syntax().kind() == Kind.VALUE) {
            watches.member(site.holder(), path.first(), site, found -> follow(directive, site, 1, found));
        } else {
            watches.first(path, site, found -> follow(directive, site, 1, found));
        }
    }

    private void follow(Directive directive, Site site, int matched, Entity found) {
        Patch replacement = found.replaces;
        if (replacement != null && !site.holder().isWithin(found) && !site.supersedes(replacement.site())) {
            // What applies before a replacement is lost with the original.
            if (directive.reached.isEmpty()) {
                directive.rivals.add(replacement);
            }
            return;
        }
        List<Name> names = directive.syntax().target().names();
        if (matched < names.size()) {
            BiConsumer<Entity, Site> goOn = (scope, from) ->
                    watches.member(scope, names.get(matched), from, next -> follow(directive, from, matched + 1, next));
            Optional<Entity> own = Resolver.inside(found, site);
            goOn.accept(own.orElse(found), site);
            if (own.isEmpty()) {
                inEachInstance(found, site, goOn);
            }
        } else if (found.kind() == directive.syntax().kind()) {
            apply(directive, site, found);
        }
    }

    private void inEachInstance(Entity template, Site site, BiConsumer<Entity, Site> work) {
        if (!site.actingOn(template).isInert()) {
            watches.copies(template, copy -> work.accept(copy, site.reaching(copy)));
        }
    }

    private void apply(Directive directive, Site site, Entity target) {
        Statement.Change change = directive.syntax();
        if (change.verb() != Statement.Verb.MODIFY) {
            remove(directive, site, target);
        } else if (target.kind() == Kind.INSTANCE) {
            directive.reached.add(target);
            patch(directive, site.actingOn(target), target);
            watches.copies(target, copy -> modify(directive, site, copy));
        } else if (target.kind() != Kind.FN) {
            modify(directive, site, target);
            if (target.kind() == Kind.TEMPLATE) {
                inEachInstance(target, site, (copy, from) -> modify(directive, from, copy));
            }
        }
    }

    private void modify(Directive directive, Site site, Entity target) {
        if (directive.reached.add(target)) {
            declarer.declare(
                    directive.syntax().body(),
                    patch(directive, site.actingOn(target), target).inside());
        }
    }

    private void remove(Directive directive, Site site, Entity target) {
        Slot slot = target.slot().orElseThrow();
        if (directive.reached.add(slot)) {
            Patch patch = patch(directive, site.actingOn(slot.owner()), target);
            slot.add(patch);
            for (Statement replacement : directive.syntax().body()) {
                patch.replacement = declarer.declare((Statement.Declaration) replacement, patch.inside(), patch);
            }
        }
    }

    private Patch patch(Directive directive, Site site, Entity target) {
        Patch patch = new Patch(directive.syntax(), site, target);
        directive.patches.add(patch);
        universe.patches.add(patch);
        return patch;
    }
}
