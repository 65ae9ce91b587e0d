package dev.quintet.rado.types;

import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.diagnostics.Limits;
import dev.quintet.rado.names.Body;
import dev.quintet.rado.names.Entity;
import dev.quintet.rado.support.Findings;
import dev.quintet.rado.syntax.Kind;
import dev.quintet.rado.syntax.Term;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** What the type check found. Nothing changes it afterwards. */
public final class Typing {
    private final Map<Entity, Type> types;
    private final Map<Body, Notes> notes;

    Typing(Map<Entity, Type> types, Map<Body, Notes> notes) {
        this.types = types;
        this.notes = notes;
    }

    public Notes notesOn(Body body) {
        return notes.getOrDefault(body, Notes.NONE);
    }

    /** Returns the type as Rado text. */
    public String describe(Entity entity) {
        return TypeText.of(typeOf(entity));
    }

    /** Returns a version of the enum that is a variable's type, if one is. */
    public Optional<Entity> enumOf(Entity variable) {
        return typeOf(variable) instanceof Type.Enumeration type ? Optional.of(type.declared()) : Optional.empty();
    }

    /** Returns the values that any version of an enum has in any branch. */
    public static Stream<Entity> valuesOf(Entity enumeration) {
        return enumeration.slot().orElseThrow().entities().stream()
                .flatMap(version -> version.slots().stream())
                .flatMap(slot -> slot.entities().stream())
                .filter(value -> value.kind() == Kind.VALUE && !value.isMoot());
    }

    /** The reason goes on from the name, as in "is fixed". */
    public static Diagnostic notSettable(Term.Named name, String reason) {
        return Diagnostic.error("rado/not-settable", name.span(), name.path().quoted() + " " + reason)
                .withHint("only a dynamic variable that is not fixed can be set, or referred to with `&`");
    }

    /**
     * Checks an expression from outside the schema, against types that it cannot change.
     *
     * @param variable the variable that it is a value for, if any
     */
    public Notes checkOutside(Body body, Optional<Entity> variable, Findings findings, Limits limits) {
        Session session = new Session(findings, limits);
        Map<Type, Type> copies = new HashMap<>();
        Function<Entity, Type> declared = entity -> copy(typeOf(entity), copies);
        Inference inference = new Inference(session, body, List.of(), declared);
        Term term = body.term();
        if (variable.isPresent()) {
            inference.check(term, declared.apply(variable.get()));
        } else {
            // A reference is read, unless it is written out with `&`.
            inference.coerce(
                    term, inference.infer(term), term instanceof Term.Address ? new Type.Unknown() : Type.Basic.ANY);
        }
        session.finish();
        return session.notesOn(body);
    }

    private Type typeOf(Entity entity) {
        return types.getOrDefault(entity, Type.Basic.ANY);
    }

    private static Type copy(Type original, Map<Type, Type> copies) {
        Type type = original.actual();
        Type copy = copies.getOrDefault(type, type);
        if (copy != type) {
            return copy;
        } else if (type instanceof Type.Numeric number) {
            return number.fractional ? Type.Numeric.NUM : Type.Numeric.INT;
        } else if (type instanceof Type.Unknown unknown) {
            Type.Unknown fresh = new Type.Unknown();
            fresh.plain = unknown.plain;
            copy = fresh;
        } else if (type instanceof Type.Compound compound) {
            List<Type> parts = new ArrayList<>();
            type.parts().forEach(part -> parts.add(copy(part, copies)));
            copy = new Type.Compound(compound.shape, parts);
        }
        copies.put(type, copy);
        return copy;
    }
}
