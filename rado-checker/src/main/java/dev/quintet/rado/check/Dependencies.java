package dev.quintet.rado.check;

import static dev.quintet.diagnostics.Wording.quote;

import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.diagnostics.Span;
import dev.quintet.rado.names.Body;
import dev.quintet.rado.names.Choice;
import dev.quintet.rado.names.Entity;
import dev.quintet.rado.names.Patch;
import dev.quintet.rado.names.Site;
import dev.quintet.rado.names.Slot;
import dev.quintet.rado.names.Trait;
import dev.quintet.rado.names.Universe;
import dev.quintet.rado.syntax.Kind;
import dev.quintet.rado.syntax.Statement;
import dev.quintet.rado.syntax.Statement.Keyword;
import dev.quintet.rado.syntax.Term;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The rules of dependency as a graph of linear size. Each entity and conditional has up to four vertices, so that
 * the rules that look alike stay apart: E depends on F exactly when {@code needs(E)} leads to {@code use(F)}.
 */
final class Dependencies {
    private final Map<Vertex, List<Edge>> overridden = new HashMap<>();

    enum Role {
        /** What the subject depends on: by its governing expressions, and by what it is subject to. */
        NEEDS,
        /** What depending on the subject brings: its needs, and the blocks that modify it. */
        USE,
        /** The blocks that replace or delete the subject, or something that it is subject to. */
        FATE,
        /** Every definition that a slot can hold. */
        VERSIONS
    }

    /** The subject is an {@link Entity}, a {@link Choice} or a {@link Slot}. */
    record Vertex(Role role, Object subject) {}

    /** An edge without a reason only joins vertices, and is no link of a loop. */
    record Edge(Vertex to, @Nullable Supplier<Diagnostic.Related> reason) {}

    Dependencies(Universe universe) {
        for (Patch patch : universe.patches()) {
            Object subject = patch.verb() == Statement.Verb.MODIFY
                    ? patch.target()
                    : patch.target().slot().orElseThrow();
            String what = (patch.verb() == Statement.Verb.MODIFY
                    ? "modifies "
                    : patch.verb().keyword() + "s ");
            overriddenBy(
                    subject,
                    patch.site(),
                    patch.span(),
                    () -> what + patch.target().described());
        }
        for (Trait trait : universe.traits()) {
            Entity owner = trait.owner();
            if (!trait.site().choice().equals(owner.site().choice()) && owner.kind() == Kind.VAR) {
                overriddenBy(owner, trait.site(), trait.span(), () -> "modifies " + owner.described());
            }
        }
    }

    List<Edge> from(Vertex vertex) {
        List<Edge> edges = new ArrayList<>();
        Object subject = vertex.subject();
        switch (vertex.role()) {
            case NEEDS -> addNeeds(subject, edges);
            case USE -> {
                edges.add(new Edge(new Vertex(Role.NEEDS, subject), null));
                edges.add(new Edge(new Vertex(Role.FATE, subject), null));
                edges.addAll(overridden.getOrDefault(vertex, List.of()));
                if (subject instanceof Entity entity) {
                    entity.slot()
                            .filter(it -> !it.removals().isEmpty())
                            .ifPresent(it -> edges.add(new Edge(new Vertex(Role.VERSIONS, it), null)));
                }
            }
            case FATE -> {
                if (subject instanceof Entity entity) {
                    entity.slot()
                            .ifPresent(
                                    it -> edges.addAll(overridden.getOrDefault(new Vertex(Role.FATE, it), List.of())));
                }
                addSubjection(subject, Role.FATE, edges);
            }
            case VERSIONS ->
                ((Slot) subject)
                        .entities().stream()
                                .filter(version -> !version.isMoot())
                                .forEach(version -> edges.add(new Edge(new Vertex(Role.USE, version), null)));
        }
        return edges;
    }

    static Span spanOf(Object subject) {
        return subject instanceof Choice choice ? choice.span() : ((Entity) subject).span();
    }

    static String described(Object subject) {
        return subject instanceof Choice choice
                ? "the block " + quote("if " + choice.span().text())
                : ((Entity) subject).described();
    }

    private void overriddenBy(Object subject, Site site, Span span, Supplier<String> how) {
        Vertex from = new Vertex(subject instanceof Slot ? Role.FATE : Role.USE, subject);
        site.choice()
                .filter(it -> !site.isInert())
                .ifPresent(block -> overridden
                        .computeIfAbsent(from, key -> new ArrayList<>())
                        .add(edge(
                                Role.USE,
                                block,
                                span,
                                () -> described(block) + " " + how.get()
                                        + ", so whatever depends on that depends on the block")));
    }

    private static void addNeeds(Object subject, List<Edge> edges) {
        if (subject instanceof Choice choice) {
            addUses(choice.condition(), () -> "the condition", edges);
        } else {
            addGoverning((Entity) subject, edges);
        }
        addSubjection(subject, Role.NEEDS, edges);
    }

    private static void addGoverning(Entity entity, List<Edge> edges) {
        switch (entity.kind()) {
            case FN -> addUses(entity.body().orElseThrow(), () -> "the definition of " + entity.described(), edges);
            case VAR ->
                entity.traits().stream()
                        .filter(it -> it.key() == Keyword.FIX
                                || (it.key() == Keyword.DEFAULT && entity.mayHave(Keyword.CONFIG)))
                        .forEach(it -> it.body()
                                .ifPresent(body -> addUses(
                                        body, () -> "the " + it.key().quoted() + " of " + entity.described(), edges)));
            case INSTANCE ->
                entity.copies().stream()
                        .flatMap(copy -> copy.template().heading().parameters().stream()
                                .flatMap(it -> copy.members(it.name().text()).stream()))
                        .filter(it -> it.kind() == Kind.PARAMETER)
                        .forEach(it -> it.body()
                                .ifPresent(body -> addUses(body, () -> "an argument of " + entity.described(), edges)));
            case TAG ->
                entity.copies().stream()
                        .filter(it -> !it.isMoot() && it.site().template().isEmpty())
                        .forEach(it -> edges.add(edge(
                                Role.USE, it, it.span(), () -> it.described() + " carries " + entity.described())));
            default -> {}
        }
    }

    private static void addUses(Body body, Supplier<String> what, List<Edge> edges) {
        for (Term.Named name : body.uses()) {
            for (Entity used : body.candidates(name)) {
                edges.add(edge(Role.USE, used, name.span(), () -> what.get() + " refers to " + used.described()));
            }
        }
    }

    private static void addSubjection(Object subject, Role role, List<Edge> edges) {
        Site site = subject instanceof Choice choice ? choice.site() : ((Entity) subject).site();
        List<Object> above = new ArrayList<>();
        if (!site.holder().isRoot()) {
            above.add(site.holder());
        }
        site.branch().innermost().forEach(block -> above.add(block.choice().orElseThrow()));
        boolean isCopy = subject instanceof Entity entity && entity.kind() == Kind.COPY;
        if (isCopy) {
            above.add(((Entity) subject).template());
        }
        for (Object each : above) {
            edges.add(
                    isCopy && each == site.holder()
                            ? new Edge(new Vertex(role, each), null)
                            : edge(
                                    role,
                                    each,
                                    spanOf(subject),
                                    () -> described(subject) + " is subject to " + described(each)));
        }
    }

    private static Edge edge(Role role, Object subject, Span span, Supplier<String> reason) {
        return new Edge(new Vertex(role, subject), () -> new Diagnostic.Related(span, reason.get()));
    }
}
