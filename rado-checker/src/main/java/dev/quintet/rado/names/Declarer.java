package dev.quintet.rado.names;

import dev.quintet.diagnostics.DiagnosticException;
import dev.quintet.diagnostics.Limit;
import dev.quintet.diagnostics.Limits;
import dev.quintet.diagnostics.Workspace;
import dev.quintet.rado.support.Budget;
import dev.quintet.rado.support.Findings;
import dev.quintet.rado.syntax.Heading;
import dev.quintet.rado.syntax.Kind;
import dev.quintet.rado.syntax.Statement;
import dev.quintet.rado.syntax.Term;
import dev.quintet.rado.syntax.TypeSyntax;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Makes the entities of a schema. The order of declaration never matters, yet an instance needs its template, which an
 * override may add or replace, whose target may be in an instance. So each of those watches the names that it needs,
 * and an agenda runs until nothing new turns up.
 */
final class Declarer {
    // An entity takes far more memory than its path, so in bulk a short path is counted as a long one.
    private static final int COUNTED_EXACTLY = 10_000;
    private static final int LEAST_COUNTED_LENGTH = 128;

    final Queue<Runnable> agenda = new ArrayDeque<>();
    private final Universe universe;
    private final Findings findings;
    private final Budget budget;
    private final Includes includes;
    private final Expander expander;
    private final Patcher patcher;
    private final Set<List<Statement>> filesSeen = Collections.newSetFromMap(new IdentityHashMap<>());
    private boolean repeatingFile;
    private long copied;
    private long output;

    Declarer(Universe universe, Workspace workspace, Findings findings, Budget budget) {
        this.universe = universe;
        this.findings = findings;
        this.budget = budget;
        this.includes = new Includes(workspace, findings);
        Watches watches = new Watches(agenda, budget);
        this.expander = new Expander(this, watches, includes, findings);
        this.patcher = new Patcher(this, watches, universe);
    }

    void declareAll() {
        declare(
                universe.file().statements(),
                includes.start(universe.file(), universe.root().site()));
        runAgenda();
        expander.refuseRecursion(universe);
        while (expander.expandNext()) {
            runAgenda();
        }
        expander.refuseRecursion(universe);
    }

    void declare(List<Statement> statements, Site site) {
        for (Statement statement : statements) {
            if (!Placement.allows(statement, site, findings)) {
                // The name still counts as declared, so that its uses are no further errors.
                if (statement instanceof Statement.Declaration declaration) {
                    Entity refused =
                            new Entity(declaration.kind(), declaration.name().last(), site, null);
                    refused.repeated = true;
                    site.holder().slotFor(refused.name().text()).entities().add(refused);
                }
            } else if (statement instanceof Statement.Declaration declaration) {
                declare(declaration, site, null);
            } else {
                declareOther(statement, site);
            }
        }
    }

    Entity declare(Statement.Declaration declaration, Site site, @Nullable Patch replaces) {
        Entity entity = new Entity(declaration.kind(), declaration.name().last(), site, declaration);
        entity.replaces = replaces;
        enter(entity);
        Heading heading = declaration.heading();
        if (heading instanceof Heading.Definition definition) {
            entity.body = body(definition.value(), entity);
            Stream<TypeSyntax> written = heading.parameters().stream().flatMap(it -> it.type().stream());
            nameTypes(
                    entity, Stream.concat(written, definition.result().stream()).toList());
        } else if (heading instanceof Heading.Typed typed) {
            nameTypes(entity, List.of(typed.type()));
        } else if (heading instanceof Heading.Instance instance) {
            entity.body = body(instance.template(), entity);
            expander.await(entity, instance);
        } else if (heading instanceof Heading.Include include) {
            include(entity, include);
        } else if (heading instanceof Heading.Template) {
            Site inside = site.inside(entity);
            heading.parameters().forEach(parameter -> declareParameter(parameter, inside));
        }
        if (!declaration.body().isEmpty()) {
            declare(declaration.body(), site.inside(entity));
        }
        return entity;
    }

    Entity declareParameter(Heading.Parameter parameter, Site site) {
        Entity entity = new Entity(Kind.PARAMETER, parameter.name(), site, null);
        entity.parameterType = parameter.type().orElse(null);
        enter(entity);
        nameTypes(entity, parameter.type().stream().toList());
        return entity;
    }

    Body body(Term term, Entity owner) {
        Body body = new Body(term, owner.site(), owner);
        universe.bodies.add(body);
        return body;
    }

    void enter(Entity entity) {
        count(entity);
        universe.entities.add(entity);
        if (entity.kind() == Kind.COPY) {
            return;
        }
        entity.slot = entity.holder().slotFor(entity.name().text());
        entity.slot.feed.add(entity, agenda);
        if (entity.kind() == Kind.VALUE) {
            entity.holder().holder().slotFor(entity.name().text()).feed.add(entity, agenda);
        }
    }

    private void declareOther(Statement statement, Site site) {
        budget.keep(statement.span());
        if (statement instanceof Statement.Conditional conditional) {
            budget.spend(8L * site.branch().depth(), statement.span());
            budget.keep(statement.span());
            Choice choice = new Choice(conditional, site);
            universe.choices.add(choice);
            universe.bodies.add(choice.condition());
            for (Branch branch : choice.branches()) {
                List<Statement> block = branch.whenTrue()
                        ? conditional.then()
                        : conditional.otherwise().orElseThrow();
                budget.descend(statement.span(), () -> {
                    declare(block, site.inBranch(choice, branch));
                    return block;
                });
            }
        } else if (statement instanceof Statement.Property property) {
            Trait trait = new Trait(property, site);
            universe.traits.add(trait);
            trait.body().ifPresent(universe.bodies::add);
        } else if (statement instanceof Statement.Change change) {
            patcher.aim(new Directive(change, site));
        } else {
            universe.exclusions.add(new Universe.Exclusion(((Statement.Exclusion) statement).tags(), site));
        }
    }

    private void include(Entity scope, Heading.Include include) {
        Optional<Includes.Included> file =
                includes.include(include, scope.site().inside(scope));
        scope.opaque = file.isEmpty();
        if (file.isPresent()) {
            universe.fileScopes.putIfAbsent(file.get().source(), scope);
            boolean before = repeatingFile;
            repeatingFile = !filesSeen.add(file.get().statements());
            declare(file.get().statements(), file.get().site());
            repeatingFile = before;
        }
    }

    private void nameTypes(Entity entity, List<TypeSyntax> types) {
        List<Term> names = new ArrayList<>();
        Deque<TypeSyntax> rest = new ArrayDeque<>(types);
        while (!rest.isEmpty()) {
            TypeSyntax type = rest.remove();
            budget.spend(1, type.span());
            if (type instanceof TypeSyntax.Named named) {
                names.add(named.name());
            } else {
                rest.addAll(((TypeSyntax.Built) type).parts());
            }
        }
        if (!names.isEmpty()) {
            entity.typeNames = body(new Term.ListOf(entity.span(), names), entity);
        }
    }

    private void count(Entity entity) {
        Limits limits = budget.limits();
        boolean holdsMore = entity.kind().isArea() || entity.kind() == Kind.INSTANCE;
        if (holdsMore && entity.depth() > limits.get(Limit.DEPTH)) {
            throw new DiagnosticException(limits.exceeded(Limit.DEPTH, entity.span(), "this is nested too deeply"));
        }
        if (entity.site().copy().isEmpty() && !repeatingFile) {
            budget.keep(entity.span());
        } else if (entity.kind() != Kind.COPY) {
            output += Math.max(entity.pathLength(), ++copied > COUNTED_EXACTLY ? LEAST_COUNTED_LENGTH : 0);
            if (output > limits.get(Limit.OUTPUT)) {
                throw new DiagnosticException(
                        limits.exceeded(Limit.OUTPUT, entity.span(), "the schema expands to too many declarations"));
            }
        }
    }

    private void runAgenda() {
        while (!agenda.isEmpty()) {
            agenda.remove().run();
        }
    }
}
