package dev.quintet.rado.syntax;

import dev.quintet.diagnostics.Span;
import dev.quintet.rado.program.Operator;
import dev.quintet.rado.program.Outcome;
import dev.quintet.rado.program.Value;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** An expression or a step, as it is written. A step is a term of the type {@code action}. */
public sealed interface Term {
    Span span();

    /** Returns the terms directly inside, in the order of the text. */
    default List<Term> parts() {
        return List.of();
    }

    /** Visits this term and all inside it. */
    default void walk(Consumer<Term> visitor) {
        visitor.accept(this);
        for (Term part : parts()) {
            part.walk(visitor);
        }
    }

    /** A term with one term inside. */
    sealed interface Unary extends Term {
        Term operand();

        @Override
        default List<Term> parts() {
            return List.of(operand());
        }
    }

    record Literal(Span span, Value value) implements Term {}

    record Named(NamePath path) implements Term {
        @Override
        public Span span() {
            return path.span();
        }
    }

    record Address(Span span, Named operand) implements Unary {}

    record Not(Span span, Term operand) implements Unary {}

    record Negate(Span span, Term operand) implements Unary {}

    record Field(Span span, Term operand, int index) implements Unary {}

    record Binary(Span span, Operator operator, Term left, Term right) implements Term {
        @Override
        public List<Term> parts() {
            return List.of(left, right);
        }
    }

    /** A run of {@code and}, or of {@code or}. */
    record Logic(Span span, boolean isAnd, List<Term> parts) implements Term {}

    /** The parts are the condition, and one or two branches. */
    record If(Span span, List<Term> parts) implements Term {
        public List<Term> branches() {
            return parts.subList(1, parts.size());
        }
    }

    record Match(Span span, Term subject, List<Arm> arms) implements Term {
        @Override
        public List<Term> parts() {
            return Stream.concat(Stream.of(subject), arms.stream()).toList();
        }
    }

    /** An arm without patterns is {@code _}. */
    record Arm(Span span, List<Named> patterns, Term result) implements Term {
        @Override
        public List<Term> parts() {
            return Stream.concat(patterns.stream(), Stream.of(result)).toList();
        }
    }

    record TupleOf(Span span, List<Term> parts) implements Term {}

    record ListOf(Span span, List<Term> parts) implements Term {}

    record Call(Span span, Term callee, List<Term> arguments) implements Term {
        @Override
        public List<Term> parts() {
            return Stream.concat(Stream.of(callee), arguments.stream()).toList();
        }
    }

    /** The message is the texts with the parts between them. */
    record Panic(Span span, List<String> texts, List<Term> parts) implements Term {}

    record Perform(Span span, boolean sub, List<Term> parts) implements Term {}

    record Require(Span span, Term operand) implements Unary {}

    record Assign(Span span, Named target, Term value) implements Term {
        @Override
        public List<Term> parts() {
            return List.of(target, value);
        }
    }

    record Link(Span span, Named operand) implements Unary {}

    record End(Span span, Outcome outcome) implements Term {}
}
