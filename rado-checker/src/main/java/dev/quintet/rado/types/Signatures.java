package dev.quintet.rado.types;

import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.rado.names.Body;
import dev.quintet.rado.names.Entity;
import dev.quintet.rado.syntax.Heading;
import dev.quintet.rado.syntax.Kind;
import dev.quintet.rado.syntax.Term;
import dev.quintet.rado.syntax.TypeSyntax;
import dev.quintet.rado.types.Type.Basic;
import dev.quintet.rado.types.Type.Shape;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The type of each declaration. A function's is inferred when it is first needed, so callees come before callers. */
final class Signatures {
    final Map<Entity, Type> known = new HashMap<>();
    private final Session session;

    Signatures(Session session) {
        this.session = session;
    }

    Type of(Entity entity) {
        Type type = known.get(entity);
        if (type == null) {
            type = switch (entity.kind()) {
                case VAR -> written(entity.writtenType().orElseThrow(), entity);
                case FN -> function(entity);
                case PARAMETER -> parameter(entity);
                case TAG -> tag(entity);
                case VALUE -> new Type.Enumeration(entity.holder().path(), entity.holder());
                case ACTION -> Basic.ACTION;
                case NODE -> Basic.NODE;
                default -> Basic.ANY;
            };
            known.put(entity, type);
        }
        return type;
    }

    Inference inference(Body body, List<Type> parameters) {
        return new Inference(session, body, parameters, this::of);
    }

    private Type function(Entity function) {
        Heading.Definition definition = (Heading.Definition) function.heading();
        Body body = function.body().orElseThrow();
        List<Type> parameters = definition.parameters().stream()
                .map(it -> writtenOrUnknown(it.type(), function))
                .toList();
        Type result = writtenOrUnknown(definition.result(), function);
        Type own = parameters.isEmpty() ? result : Type.function(parameters, result);
        known.put(function, own);
        List<Type> originals = originals(function).map(this::of).toList();
        for (Type original : originals) {
            // Uses see one type, whichever version the configuration has.
            known.put(function, original);
            for (int i = 0;
                    original.is(Shape.FUNCTION)
                            && i < Math.min(parameters.size(), original.parts().size() - 1);
                    i++) {
                if (parameters.get(i).actual() instanceof Type.Unknown) {
                    session.unifier.define(parameters.get(i), original.parts().get(i), function.span());
                }
            }
        }
        findReferences(body, parameters);
        Inference inference = inference(body, parameters);
        if (definition.result().isPresent()) {
            inference.check(body.term(), result);
        } else {
            Type found = inference.infer(body.term());
            Type wanted = originals.isEmpty() ? result : resultOf(originals.get(0), parameters);
            // A function that only panics may be there to be replaced, and then has its replacement's type.
            if (found.actual() != Basic.NEVER
                    || function.slot().orElseThrow().removals().isEmpty()) {
                session.unifier.define(
                        result,
                        inference.adapt(body.term(), found, wanted),
                        body.term().span());
            }
        }
        originals.forEach(original -> requireKept(function, own, original));
        return originals.isEmpty() ? own : originals.get(0);
    }

    private static Type resultOf(Type function, List<Type> parameters) {
        return !parameters.isEmpty() && function.is(Shape.FUNCTION) ? function.last() : function;
    }

    private static Stream<Entity> originals(Entity function) {
        return function.replaces().isEmpty()
                ? Stream.of()
                : function.slot().orElseThrow().originals().stream()
                        .filter(it -> it.kind() == Kind.FN
                                && !it.site().branch().excludes(function.site().branch()));
    }

    private void requireKept(Entity function, Type own, Type original) {
        Heading.Definition definition = (Heading.Definition) function.heading();
        Unifier unifier = session.unifier;
        boolean kept = unifier.fitsAsItIs(own, original, function.span());
        for (int i = 0;
                kept
                        && original.is(Shape.FUNCTION)
                        && i < definition.parameters().size();
                i++) {
            kept = unifier.agree(own.parts().get(i), original.parts().get(i), function.span());
        }
        if (kept && definition.result().isPresent()) {
            kept = unifier.agree(own, original, function.span());
        }
        if (!kept) {
            unifier.mismatch(
                    function.span(),
                    "a replacement keeps the function's type, " + TypeText.quoted(original) + ", but this has "
                            + TypeText.quoted(own));
        }
    }

    /** A parameter that is set, or passed on as a reference, is one even where it is read before that. */
    private void findReferences(Body body, List<Type> parameters) {
        Consumer<Term> mark = term -> {
            int index = term instanceof Term.Named named ? body.meaning(named).parameter() : -1;
            if (index >= 0 && parameters.get(index).actual() instanceof Type.Unknown unknown) {
                session.unifier.define(unknown, Type.of(Shape.REFERENCE, new Type.Unknown()), term.span());
            }
        };
        if (parameters.stream().noneMatch(it -> it.actual() instanceof Type.Unknown)) {
            return;
        }
        body.term().walk(term -> {
            if (term instanceof Term.Assign assign) {
                mark.accept(assign.target());
            } else if (term instanceof Term.Call call && call.callee() instanceof Term.Named named) {
                Type callee = body.candidates(named).stream()
                        .findFirst()
                        .map(it -> session.budget.descend(term.span(), () -> of(it)))
                        .orElse(Basic.ANY);
                for (int i = 0;
                        i < Math.min(call.arguments().size(), callee.parts().size() - 1);
                        i++) {
                    if (callee.parts().get(i).is(Shape.REFERENCE)) {
                        mark.accept(call.arguments().get(i));
                    }
                }
            }
        });
    }

    /** A template's parameter without a type has that of each instance's argument, and in its own text any. */
    private Type parameter(Entity parameter) {
        Optional<Body> argument = parameter.body();
        if (parameter.writtenType().isEmpty() && argument.isEmpty()) {
            return Basic.ANY;
        }
        Type type = writtenOrUnknown(parameter.writtenType(), parameter);
        known.put(parameter, type);
        argument.ifPresent(body -> {
            Inference inference = inference(body, List.of());
            if (parameter.writtenType().isPresent()) {
                inference.check(body.term(), type);
            } else {
                session.unifier.define(
                        type, inference.infer(body.term()), body.term().span());
            }
        });
        return type;
    }

    private Type tag(Entity tag) {
        Type element = new Type.Unknown();
        Type list = Type.of(Shape.LIST, element);
        known.put(tag, list);
        List<Entity> all = tag.copies().stream().filter(it -> !it.isMoot()).toList();
        List<Entity> real =
                all.stream().filter(it -> it.site().template().isEmpty()).toList();
        List<Entity> carriers = real.isEmpty() ? all : real;
        for (Entity carrier : carriers) {
            Entity first = carriers.get(0);
            Type type = session.budget.descend(carrier.span(), () -> of(carrier));
            if (carrier == first) {
                session.unifier.define(element, type, carrier.span());
            } else if (carrier.kind() != first.kind() || !session.unifier.agree(type, element, carrier.span())) {
                String difference = carrier.kind() != first.kind() ? "kind" : "type";
                session.findings.add(Diagnostic.error(
                                "rado/type-mismatch",
                                carrier.span(),
                                "all that carry " + tag.described() + " must have one " + difference
                                        + ", and this differs from " + first.described())
                        .withRelated(first.span(), "it carries the tag too"));
            }
        }
        return list;
    }

    private Type writtenOrUnknown(Optional<TypeSyntax> syntax, Entity owner) {
        return syntax.map(it -> written(it, owner)).orElseGet(Type.Unknown::new);
    }

    private Type written(TypeSyntax syntax, Entity owner) {
        if (syntax instanceof TypeSyntax.Named named) {
            List<Entity> found = owner.typeNames().orElseThrow().candidates(named.name());
            if (found.isEmpty()) {
                return Basic.ANY;
            }
            return found.get(0).kind() == Kind.ENUM
                    ? new Type.Enumeration(found.get(0).path(), found.get(0))
                    : session.unifier.mismatch(named.span(), found.get(0).described() + " is not a type");
        }
        TypeSyntax.Built built = (TypeSyntax.Built) syntax;
        List<Type> parts = new ArrayList<>();
        built.parts().forEach(part -> parts.add(written(part, owner)));
        return switch (built.form()) {
            case INT -> Type.Numeric.INT;
            case NUM -> Type.Numeric.NUM;
            case BOOL, ACTION, NODE, NEVER -> Basic.valueOf(built.form().name());
            case LIST, REFERENCE, TUPLE, FUNCTION ->
                new Type.Compound(Shape.valueOf(built.form().name()), parts);
        };
    }
}
