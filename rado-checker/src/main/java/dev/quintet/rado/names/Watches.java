package dev.quintet.rado.names;

import dev.quintet.rado.support.Budget;
import dev.quintet.rado.syntax.Kind;
import dev.quintet.rado.syntax.Name;
import dev.quintet.rado.syntax.NamePath;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.function.Consumer;

/** Follows paths while entities are still being made. It reports nothing: the {@link Resolver} does, afterwards. */
final class Watches {
    private final Queue<Runnable> agenda;
    private final Budget budget;

    Watches(Queue<Runnable> agenda, Budget budget) {
        this.agenda = agenda;
        this.budget = budget;
    }

    /** Tells of every entity that the first name of a path can mean. */
    void first(NamePath path, Site site, Consumer<Entity> watcher) {
        List<Entity> scopes = new ArrayList<>();
        Entity start = path.outer() ? site.outer().orElse(null) : site.holder();
        for (Entity scope = start; scope != null; scope = scope.nextScope()) {
            scopes.add(scope);
        }
        // A name that is there already will not be shadowed later, so the other scopes need no watching.
        agenda.add(() -> {
            List<Entity> having = scopes.stream()
                    .filter(scope -> scope.members(path.first().text()).stream()
                            .anyMatch(entity -> Versions.isKnownAt(entity, site)))
                    .toList();
            (having.isEmpty() ? scopes : having).forEach(scope -> member(scope, path.first(), site, watcher));
        });
    }

    /** Tells of every entity of a name in a scope, or in an instance's copies. */
    void member(Entity scope, Name name, Site site, Consumer<Entity> watcher) {
        if (scope.kind() == Kind.INSTANCE) {
            copies(scope, copy -> member(copy, name, site, watcher));
            return;
        }
        budget.keep(name.span());
        Consumer<Entity> ifKnown = entity -> {
            budget.spend(1, name.span());
            if (Versions.isKnownAt(entity, site) && !entity.repeated) {
                watcher.accept(entity);
            }
        };
        scope.slotFor(name.text()).feed.watch(ifKnown, agenda);
    }

    /** Tells of every copy of a template or instance. */
    void copies(Entity entity, Consumer<Entity> watcher) {
        budget.keep(entity.span());
        entity.copyFeed().watch(watcher, agenda);
    }
}
