package dev.quintet.rado.types;

import dev.quintet.rado.names.Body;
import dev.quintet.rado.names.Entity;
import dev.quintet.rado.names.Trait;
import dev.quintet.rado.syntax.Kind;
import dev.quintet.rado.syntax.Statement;
import dev.quintet.rado.syntax.Statement.Keyword;
import dev.quintet.rado.syntax.Term;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** The types of the names in one expression, as values and as things to set. */
final class NameTypes {
    private final Session session;
    private final Body body;
    private final List<Type> parameters;
    private final Function<Entity, Type> declared;

    NameTypes(Session session, Body body, List<Type> parameters, Function<Entity, Type> declared) {
        this.session = session;
        this.body = body;
        this.parameters = parameters;
        this.declared = declared;
    }

    Type valueOf(Term.Named name) {
        Body.Meaning meaning = body.meaning(name);
        if (meaning.isParameter()) {
            return parameters.get(meaning.parameter());
        }
        Type first = null;
        for (Entity entity : meaning.candidates()) {
            Entity example = entity.kind() == Kind.TAG && !entity.copies().isEmpty()
                    ? entity.copies().get(0)
                    : entity;
            if (!example.kind().isValue()) {
                return session.unifier.mismatch(name.span(), example.described() + " is not a value");
            }
            Type type = entity.kind() == Kind.BUILTIN
                    ? StandardTypes.of(entity, session, name.span())
                    : declared.apply(entity);
            if (first == null) {
                first = type;
            } else if (!session.unifier.agree(first, type, name.span())) {
                String types = TypeText.quoted(first) + " in one configuration and " + TypeText.quoted(type);
                return session.unifier.mismatch(
                        name.span(), name.path().quoted() + " has the type " + types + " in another");
            }
        }
        return first == null ? Type.Basic.ANY : first;
    }

    /** Returns the type of the variable that follows {@code set} or {@code &}, named or behind a reference. */
    Type settable(Term.Named name) {
        List<Entity> candidates = body.candidates(name);
        boolean mayRefer = candidates.stream()
                .allMatch(it -> EnumSet.of(Kind.VAR, Kind.FN, Kind.PARAMETER).contains(it.kind()));
        Type type = mayRefer ? valueOf(name).actual() : Type.Basic.NEVER;
        if (type instanceof Type.Unknown) {
            session.unifier.define(type, Type.of(Type.Shape.REFERENCE, new Type.Unknown()), name.span());
        }
        if (type.is(Type.Shape.REFERENCE)) {
            return type.last();
        } else if (type == Type.Basic.ANY
                || candidates.stream().anyMatch(it -> whyConstant(it).isEmpty())) {
            return type;
        }
        String why = candidates.isEmpty()
                ? "is a parameter, and no reference"
                : whyConstant(candidates.get(0)).orElseThrow();
        session.findings.add(Typing.notSettable(name, why));
        return Type.Basic.ANY;
    }

    /** A {@code fix} that depends on the configuration is for the compile to find. */
    private static Optional<String> whyConstant(Entity entity) {
        if (entity.kind() != Kind.VAR) {
            return Optional.of("is " + entity.kind().withArticle());
        } else if (entity.mayHave(Keyword.CONFIG) || entity.mayHave(Keyword.RANDOM)) {
            return Optional.of(entity.mayHave(Keyword.CONFIG) ? "is a configuration variable" : "is a random variable");
        }
        List<Trait> fixes =
                entity.traits().stream().filter(it -> it.key() == Keyword.FIX).toList();
        boolean alwaysFixed = fixes.stream().noneMatch(it -> it.verb() == Statement.Verb.DELETE)
                && fixes.stream()
                        .anyMatch(it -> !it.isOverride()
                                && it.site().branch() == entity.site().branch());
        return alwaysFixed ? Optional.of("is fixed") : Optional.empty();
    }
}
