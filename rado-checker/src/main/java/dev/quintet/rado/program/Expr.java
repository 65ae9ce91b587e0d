package dev.quintet.rado.program;

import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.diagnostics.Span;
import java.util.List;
import java.util.Set;

/**
 * A compiled expression: well typed, with names turned into indexes and the configuration filled in. Operands are
 * evaluated from left to right. Evaluation changes nothing; only running the {@link Step}s of an action value does.
 */
public sealed interface Expr {
    Span span();

    /** A literal, an enum value, a node, {@code &X}, a declared action or function, or a configured variable. */
    record Constant(Span span, Value value) implements Expr {}

    /** The dynamic variable at an index of {@link Program#variables()}. */
    record Read(Span span, int variable) implements Expr {}

    /** The model's value for an index of {@link Program#randoms()}. */
    record Drawn(Span span, int random) implements Expr {}

    /** An argument of the enclosing function. */
    record Parameter(Span span, int index) implements Expr {}

    /** The value of the variable that a reference names. */
    record Dereference(Span span, Expr reference) implements Expr {}

    record Not(Span span, Expr operand) implements Expr {}

    record Negate(Span span, Expr operand) implements Expr {}

    record Binary(Span span, Operator operator, Expr left, Expr right) implements Expr {}

    /** Stops at the first false operand. */
    record And(Span span, List<Expr> operands) implements Expr {}

    /** Stops at the first true operand. */
    record Or(Span span, List<Expr> operands) implements Expr {}

    /** A missing {@code else} is an empty {@link Perform}. */
    record If(Span span, Expr condition, Expr then, Expr otherwise) implements Expr {}

    /** The first arm that fits is taken, and one always does. */
    record Match(Span span, Expr subject, List<Arm> arms) implements Expr {}

    /** An arm without values is {@code _}. */
    record Arm(Set<Value> values, Expr result) {
        public boolean fits(Value subject) {
            return values.isEmpty() || values.contains(subject);
        }
    }

    record TupleOf(Span span, List<Expr> fields) implements Expr {}

    record ListOf(Span span, List<Expr> elements) implements Expr {}

    record Field(Span span, Expr tuple, int index) implements Expr {}

    /** A call of an index of {@link Program#functions()}, with one argument for each parameter. */
    record Call(Span span, int function, List<Expr> arguments) implements Expr {}

    /** A call of a function of {@code std}; elements given as arguments have been put in a list. */
    record CallStandard(Span span, Builtin function, List<Expr> arguments) implements Expr {}

    /** A call of a {@link Value.Callable} or {@link Value.Standard} that is only known when it is evaluated. */
    record Apply(Span span, Expr function, List<Expr> arguments) implements Expr {}

    /** The message is the texts with the arguments between them. */
    record Panic(Span span, List<String> texts, List<Expr> arguments) implements Expr {}

    /** A configuration variable that has no value, and is an error if it is evaluated. */
    record Missing(Span span, Diagnostic error) implements Expr {}

    /** Gives a {@link Value.Closure}. {@code do E} has the one step {@link Step.Run}; a {@code sub} never fails. */
    record Perform(Span span, boolean sub, List<Step> steps) implements Expr {}
}
