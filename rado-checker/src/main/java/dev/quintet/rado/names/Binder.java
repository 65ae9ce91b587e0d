package dev.quintet.rado.names;

import dev.quintet.rado.support.Budget;
import dev.quintet.rado.support.Findings;
import dev.quintet.rado.syntax.NamePath;
import dev.quintet.rado.syntax.Statement;
import dev.quintet.rado.syntax.Term;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Gives every name in an expression, and every target of an override, its meaning. */
public final class Binder {
    private final Resolver resolver;
    private final Budget budget;

    Binder(Resolver resolver, Budget budget) {
        this.resolver = resolver;
        this.budget = budget;
    }

    /**
     * Binds an expression that comes from outside the schema. This does not change the universe.
     *
     * @param scopes where to look for each path's first name, in this order
     * @param exists picks among the declarations of one name
     */
    public static Body bindOutside(
            Term term,
            Universe universe,
            List<Entity> scopes,
            Predicate<Entity> exists,
            Findings findings,
            Budget budget) {
        Resolver resolver = new Resolver(universe, findings, budget, Resolver.Listener.NONE);
        Site root = universe.root().site();
        Body body = new Body(term, root);
        term.walk(part -> {
            if (part instanceof Term.Named named) {
                Entity scope = scopes.stream()
                        .filter(it ->
                                UnknownNames.isDeclaredAround(it, named.path().first()))
                        .findFirst()
                        .orElse(universe.root());
                List<Entity> found = resolver.resolve(named.path(), root.lookingFrom(scope), Resolver.Access.OUTSIDE);
                body.bind(named, new Body.Meaning(-1, Resolver.preferring(found, exists)));
            }
        });
        return body;
    }

    void bindAll(Universe universe) {
        universe.bodies.forEach(this::bind);
        for (Directive directive : universe.directives) {
            boolean modifies = directive.syntax().verb() == Statement.Verb.MODIFY;
            Resolver.Access access = modifies ? Resolver.Access.MODIFY : Resolver.Access.REMOVE;
            directive.targets = resolver.resolve(directive.syntax().target(), directive.site(), access);
        }
    }

    private void bind(Body body) {
        Map<String, Integer> parameters = new HashMap<>();
        for (int i = 0; i < body.parameters().size(); i++) {
            parameters.putIfAbsent(body.parameters().get(i).name().text(), i);
        }
        body.term().walk(term -> {
            budget.keep(term.span());
            if (term instanceof Term.Named named) {
                NamePath path = named.path();
                Integer index = path.isSimple() ? parameters.get(path.first().text()) : null;
                if (index != null) {
                    resolver.listener()
                            .usedParameter(path.first(), body.parameters().get(index));
                    body.bind(named, new Body.Meaning(index, List.of()));
                } else {
                    List<Entity> found = resolver.resolve(path, body.site(), Resolver.Access.USE, parameters.keySet());
                    budget.spend(found.size(), term.span());
                    body.bind(named, new Body.Meaning(-1, found));
                }
            }
        });
    }
}
