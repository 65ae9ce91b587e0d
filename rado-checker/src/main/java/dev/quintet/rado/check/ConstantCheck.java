package dev.quintet.rado.check;

import static dev.quintet.diagnostics.Wording.quote;
import static java.util.Objects.requireNonNull;

import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.diagnostics.Span;
import dev.quintet.rado.names.Body;
import dev.quintet.rado.names.Entity;
import dev.quintet.rado.names.Trait;
import dev.quintet.rado.names.Universe;
import dev.quintet.rado.support.Findings;
import dev.quintet.rado.syntax.Kind;
import dev.quintet.rado.syntax.Statement.Keyword;
import dev.quintet.rado.syntax.Term;
import dev.quintet.rado.types.Typing;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Conditions, defaults and fixes are constant, and the arguments of instances read no dynamic state. A variable that
 * any branch fixes passes here; the compile looks again at what its configuration has.
 */
final class ConstantCheck {
    private final Typing typing;
    private final Findings findings;
    private final Map<Entity, Cause> causes = new HashMap<>();

    /** When a value is known, if not at compile time. */
    private enum Stage {
        MODEL,
        PLAY
    }

    /** The term that is to blame in the end, and what it is. */
    private record Cause(Stage stage, Span span, String what) {}

    ConstantCheck(Typing typing, Findings findings) {
        this.typing = typing;
        this.findings = findings;
    }

    void run(Universe universe) {
        findCauses(universe);
        universe.choices()
                .forEach(it -> require(it.condition(), Stage.MODEL, "the condition of a block must be constant"));
        for (Trait trait : universe.traits()) {
            if (trait.key() == Keyword.DEFAULT || trait.key() == Keyword.FIX) {
                trait.body()
                        .ifPresent(it ->
                                require(it, Stage.MODEL, "a " + trait.key().quoted() + " must be constant"));
            }
        }
        for (Entity entity : universe.entities()) {
            if (entity.kind() == Kind.PARAMETER) {
                entity.body()
                        .filter(argument -> !passesFunctions(argument, argument.term()))
                        .ifPresent(
                                it -> require(it, Stage.PLAY, "the argument of an instance cannot read dynamic state"));
            }
        }
    }

    /** To pass a function on is not to call it. */
    private boolean passesFunctions(Body body, Term term) {
        if (term instanceof Term.Named named) {
            return body.candidates(named).stream()
                    .allMatch(it -> it.kind() == Kind.PARAMETER
                            ? !typing.notesOn(body).isRead(term)
                            : !it.heading().parameters().isEmpty());
        }
        return (term instanceof Term.ListOf || term instanceof Term.TupleOf)
                && term.parts().stream().allMatch(part -> passesFunctions(body, part));
    }

    /** Spreads each cause to the functions, parameters and tags that use it, the later stage first. */
    private void findCauses(Universe universe) {
        Map<Entity, List<Entity>> users = new HashMap<>();
        for (Entity entity : universe.entities()) {
            if (entity.kind() == Kind.FN || entity.kind() == Kind.PARAMETER) {
                entity.body()
                        .ifPresent(body -> visit(
                                body,
                                body.term(),
                                (term, cause) -> raise(entity, cause),
                                (term, used) -> users.computeIfAbsent(used, key -> new ArrayList<>())
                                        .add(entity)));
            }
        }
        for (Entity tag : universe.tags()) {
            for (Entity carrier : tag.copies()) {
                causeIn(carrier, carrier.span()).ifPresent(cause -> raise(tag, cause));
                users.computeIfAbsent(carrier, key -> new ArrayList<>()).add(tag);
            }
        }
        Deque<Entity> changed = Stream.concat(universe.entities().stream(), universe.tags().stream())
                .filter(causes::containsKey)
                .collect(Collectors.toCollection(ArrayDeque::new));
        while (!changed.isEmpty()) {
            Entity used = changed.remove();
            for (Entity user : users.getOrDefault(used, List.of())) {
                if (raise(user, requireNonNull(causes.get(used)))) {
                    changed.add(user);
                }
            }
        }
    }

    private boolean raise(Entity entity, Cause cause) {
        Cause known = causes.get(entity);
        boolean later = known == null || known.stage().compareTo(cause.stage()) < 0;
        if (later) {
            causes.put(entity, cause);
        }
        return later;
    }

    private void require(Body body, Stage refused, String rule) {
        List<Diagnostic> errors = new ArrayList<>();
        BiConsumer<Term, Cause> report = (term, cause) -> {
            if (errors.isEmpty() && cause.stage().compareTo(refused) >= 0) {
                Diagnostic error =
                        Diagnostic.error("rado/not-constant", term.span(), rule + ", but this needs " + cause.what());
                errors.add(
                        cause.span().equals(term.span()) ? error : error.withRelated(cause.span(), "it comes in here"));
            }
        };
        visit(body, body.term(), report, (term, used) -> {
            if (causes.containsKey(used)) {
                report.accept(term, causes.get(used));
            }
        });
        findings.addAll(errors);
    }

    /** Tells of the causes in a term, and of its other uses. What is inside a {@code do} is not evaluated with it. */
    private void visit(Body body, Term term, BiConsumer<Term, Cause> found, BiConsumer<Term, Entity> uses) {
        if (typing.notesOn(body).isRead(term)) {
            found.accept(term, new Cause(Stage.PLAY, term.span(), "the variable behind a reference"));
        }
        if (term instanceof Term.Perform || term instanceof Term.Address) {
            found.accept(
                    term,
                    new Cause(Stage.MODEL, term.span(), term instanceof Term.Perform ? "an action" : "a reference"));
        } else if (term instanceof Term.Named named) {
            for (Entity used : body.candidates(named)) {
                causeIn(used, term.span())
                        .ifPresentOrElse(cause -> found.accept(term, cause), () -> uses.accept(term, used));
            }
        } else {
            term.parts().forEach(part -> visit(body, part, found, uses));
        }
    }

    private static Optional<Cause> causeIn(Entity used, Span at) {
        if (used.kind() == Kind.ACTION) {
            return Optional.of(new Cause(Stage.MODEL, at, used.described()));
        } else if (used.kind() != Kind.VAR || used.mayHave(Keyword.CONFIG) || used.mayHave(Keyword.FIX)) {
            return Optional.empty();
        }
        return Optional.of(
                used.mayHave(Keyword.RANDOM)
                        ? new Cause(Stage.MODEL, at, "the random variable " + quote(used.path()))
                        : new Cause(Stage.PLAY, at, "the dynamic variable " + quote(used.path())));
    }
}
