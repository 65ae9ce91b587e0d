package dev.quintet.rado.types;

import static dev.quintet.diagnostics.Wording.quote;

import dev.quintet.diagnostics.Limits;
import dev.quintet.diagnostics.Span;
import dev.quintet.rado.names.Body;
import dev.quintet.rado.names.Entity;
import dev.quintet.rado.names.Trait;
import dev.quintet.rado.names.Universe;
import dev.quintet.rado.support.Findings;
import dev.quintet.rado.syntax.Heading;
import dev.quintet.rado.syntax.Kind;
import dev.quintet.rado.syntax.Statement.Keyword;
import java.util.Comparator;
import java.util.List;

/** Checks the types of a whole schema, in every branch. */
public final class TypeCheck {
    private final Session session;
    private final Signatures signatures;

    private TypeCheck(Findings findings, Limits limits) {
        this.session = new Session(findings, limits);
        this.signatures = new Signatures(session);
    }

    public static Typing run(Universe universe, Findings findings, Limits limits) {
        TypeCheck check = new TypeCheck(findings, limits);
        // What is inferred first shows where a clash is reported, and must not depend on the order of the text.
        universe.entities().stream()
                .filter(entity -> entity.kind() == Kind.FN)
                .sorted(Comparator.comparing(Entity::path))
                .forEach(check.signatures::of);
        universe.entities().forEach(check::check);
        universe.tags().forEach(check.signatures::of);
        universe.choices().forEach(choice -> check.expect(choice.condition(), Type.Basic.BOOL));
        universe.traits().forEach(trait -> trait.body().ifPresent(body -> check.check(trait, body)));
        check.session.finish();
        return new Typing(check.signatures.known, check.session.notes);
    }

    private void check(Entity entity) {
        Type type = signatures.of(entity);
        if (entity.kind() == Kind.VAR && !canBeHeld(type, entity.mayHave(Keyword.RANDOM))) {
            String who = canBeHeld(type, true) ? "only a `random` variable" : "no variable";
            mismatch(entity.writtenType().orElseThrow().span(), who + " can have the type " + TypeText.quoted(type));
        } else if (entity.heading() instanceof Heading.Instance instance) {
            entity.body().orElseThrow().named().forEach(template -> checkInstance(instance, template));
        } else if (entity.heading() instanceof Heading.Template template
                && entity.replaces().isPresent()) {
            Heading original = entity.replaces().get().target().heading();
            if (original instanceof Heading.Template before && before.kind() != template.kind()) {
                mismatch(
                        entity.span(),
                        "a replacement keeps the template's kind, which is "
                                + quote(before.kind().noun()));
            }
        }
    }

    private void checkInstance(Heading.Instance instance, Entity template) {
        int wanted = template.heading().parameters().size();
        Span name = instance.template().span();
        if (template.kind() != Kind.TEMPLATE) {
            mismatch(name, template.described() + " is not a template");
        } else if (wanted != instance.arguments().size()) {
            mismatch(
                    name,
                    template.described() + " takes " + CallTypes.arguments(wanted) + ", not "
                            + instance.arguments().size());
        }
    }

    private void check(Trait trait, Body body) {
        if (trait.key() == Keyword.DO) {
            expect(body, Type.Basic.ACTION);
        } else if (trait.key() == Keyword.DEFAULT || trait.key() == Keyword.FIX) {
            expect(body, signatures.of(trait.owner()));
        } else if (trait.key() == Keyword.DISALLOW && signatures.of(trait.owner()) instanceof Type.Enumeration type) {
            if (body.named().stream().allMatch(it -> it.kind() == Kind.VALUE)) {
                expect(body, type);
            } else {
                mismatch(body.term().span(), body.named().get(0).described() + " is not a value of an enum");
            }
        }
    }

    private void expect(Body body, Type type) {
        signatures.inference(body, List.of()).check(body.term(), type);
    }

    private static boolean canBeHeld(Type type, boolean random) {
        if (type == Type.Basic.ACTION
                || type == Type.Basic.NODE
                || type.is(Type.Shape.FUNCTION)
                || type.is(Type.Shape.REFERENCE)) {
            return random;
        }
        for (Type part : type.parts()) {
            if (!canBeHeld(part, random)) {
                return false;
            }
        }
        return type != Type.Basic.NEVER;
    }

    private void mismatch(Span span, String message) {
        session.unifier.mismatch(span, message);
    }
}
