package dev.quintet.rado.program;

import java.util.List;

/** What an expression gives. Values are immutable; those that a dynamic variable can hold compare by content. */
public sealed interface Value
        permits Rational,
                Value.Bool,
                Value.Member,
                Value.Tuple,
                Value.Sequence,
                Value.Place,
                Value.Reference,
                Value.Callable,
                Value.Standard,
                Value.Declared,
                Value.Closure {

    /** A {@code bool}. */
    enum Bool implements Value {
        FALSE,
        TRUE;

        public static Bool of(boolean truth) {
            return truth ? TRUE : FALSE;
        }
    }

    /** A value of an enum, known by its full path. */
    record Member(String path) implements Value {}

    /** A tuple. */
    record Tuple(List<Value> fields) implements Value {
        public Tuple {
            fields = List.copyOf(fields);
        }
    }

    /** A list. */
    record Sequence(List<Value> elements) implements Value {
        public Sequence {
            elements = List.copyOf(elements);
        }
    }

    /** A node, by its index in {@link Program#nodes()}. */
    record Place(int node) implements Value {}

    /** A dynamic variable, by its index in {@link Program#variables()}. */
    record Reference(int variable) implements Value {}

    /** A function with parameters, by its index in {@link Program#functions()}. */
    record Callable(int function) implements Value {}

    /** A function of {@code std}. */
    record Standard(Builtin function) implements Value {}

    /** A declared action, by its index in {@link Program#actions()}. Running it fires no {@code action} trigger. */
    record Declared(int action) implements Value {}

    /** A {@code do} or {@code sub}, with the arguments of the call that made it. */
    record Closure(Expr.Perform perform, List<Value> arguments) implements Value {}
}
