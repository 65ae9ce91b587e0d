package dev.quintet.rado.types;

import dev.quintet.rado.names.Entity;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A type, perhaps with parts that inference has yet to find. Types are compared by the {@link Unifier} only. */
sealed interface Type {
    /** Returns what this stands for so far. */
    default Type actual() {
        return this;
    }

    default boolean is(Shape shape) {
        return actual() instanceof Compound compound && compound.shape == shape;
    }

    default List<Type> parts() {
        return actual() instanceof Compound compound ? compound.parts : List.of();
    }

    /** Returns a list's element, a reference's target or a function's result. */
    default Type last() {
        return parts().get(parts().size() - 1);
    }

    static Type of(Shape shape, Type... parts) {
        return new Compound(shape, List.of(parts));
    }

    static Type function(List<Type> parameters, Type result) {
        List<Type> parts = new ArrayList<>(parameters);
        parts.add(result);
        return new Compound(Shape.FUNCTION, parts);
    }

    enum Basic implements Type {
        BOOL,
        ACTION,
        NODE,
        NEVER,
        /** Fits everything, so that a mistake is reported once. */
        ANY
    }

    enum Shape {
        LIST,
        REFERENCE,
        TUPLE,
        /** The last part is the result. */
        FUNCTION
    }

    /** All versions of an enum are one type, known by the path. */
    record Enumeration(String path, Entity declared) implements Type {}

    final class Compound implements Type {
        final Shape shape;
        private final List<Type> parts;

        Compound(Shape shape, List<Type> parts) {
            this.shape = shape;
            this.parts = parts;
        }
    }

    /** An {@code int} or a {@code num}. One that is not settled is an {@code int} until a {@code num} flows into it. */
    final class Numeric implements Type {
        static final Numeric INT = new Numeric(false, true);
        static final Numeric NUM = new Numeric(true, true);

        final boolean settled;
        boolean fractional;

        private Numeric(boolean fractional, boolean settled) {
            this.fractional = fractional;
            this.settled = settled;
        }

        Numeric() {
            this(false, false);
        }
    }

    final class Unknown implements Type {
        @Nullable
        Type solution;
        /** It has been used as a plain value, so a reference that is passed for it must be read. */
        boolean plain;

        @Override
        public Type actual() {
            Type end = this;
            while (end instanceof Unknown unknown && unknown.solution != null) {
                end = unknown.solution;
            }
            for (Type at = this; at instanceof Unknown unknown && unknown.solution != null; ) {
                at = unknown.solution;
                unknown.solution = end;
            }
            return end;
        }
    }
}
