package dev.quintet.rado.types;

import dev.quintet.diagnostics.Span;
import dev.quintet.rado.names.Entity;
import dev.quintet.rado.program.Builtin;
import dev.quintet.rado.types.Type.Basic;
import dev.quintet.rado.types.Type.Shape;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The types of the functions of {@code std}, which unlike all others are fresh at each use. */
final class StandardTypes {
    private StandardTypes() {}

    static Type of(Entity function, Session session, Span at) {
        Type number = new Type.Numeric();
        Type.Unknown element = new Type.Unknown();
        return switch (Builtin.named(function.name().text())) {
            case MIN, MAX, SUM -> Type.of(Shape.FUNCTION, Type.of(Shape.LIST, number), number);
            case LEN -> Type.of(Shape.FUNCTION, Type.of(Shape.LIST, element), Type.Numeric.INT);
            case ANY, ALL -> Type.of(Shape.FUNCTION, Type.of(Shape.LIST, Basic.BOOL), Basic.BOOL);
            case COUNT -> Type.of(Shape.FUNCTION, Type.of(Shape.LIST, Basic.BOOL), Type.Numeric.INT);
            case ABS -> Type.of(Shape.FUNCTION, number, number);
            case FLOOR, CEIL -> Type.of(Shape.FUNCTION, Type.Numeric.NUM, Type.Numeric.INT);
            case DIV -> Type.of(Shape.FUNCTION, Type.Numeric.NUM, Type.Numeric.NUM, Type.Numeric.INT);
            case CONTAINS -> {
                requireComparable(session, element, at);
                yield Type.of(Shape.FUNCTION, Type.of(Shape.LIST, element), element, Basic.BOOL);
            }
        };
    }

    static void requireComparable(Session session, Type type, Span at) {
        session.atTheEnd(() -> {
            Set<Type> seen = new HashSet<>();
            Deque<Type> rest = new ArrayDeque<>(List.of(type));
            while (!rest.isEmpty()) {
                Type part = rest.remove().actual();
                session.budget.spend(1, at);
                if (part == Basic.ACTION || part.is(Shape.FUNCTION)) {
                    session.unifier.mismatch(at, "values of the type " + TypeText.quoted(type) + " cannot be compared");
                } else if (seen.add(part)) {
                    rest.addAll(part.parts());
                }
            }
        });
    }
}
