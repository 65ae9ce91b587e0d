package dev.quintet.rado.solver.lower;

import dev.quintet.diagnostics.Span;
import dev.quintet.rado.program.Expr;
import dev.quintet.rado.program.Value;
import dev.quintet.rado.solver.term.Term;
import java.util.List;

/** What an expression gives, in terms of the state before the action. */
sealed interface Symbol {
    /** A number, a {@code bool} or an enum value. */
    record Scalar(Term term) implements Symbol {}

    /** A tuple, or a list of known length. */
    record Items(List<Symbol> items) implements Symbol {}

    /** A node, a reference, a function or a declared action. */
    record Named(Value value) implements Symbol {}

    /** A {@code do} or {@code sub}, with the arguments of the call that made it. */
    record Deed(Expr.Perform perform, List<Symbol> arguments) implements Symbol {}

    /** One of two things that are not scalars, by a condition that is written at the span. */
    record Fork(Term condition, Span span, Symbol then, Symbol otherwise) implements Symbol {}

    static Symbol of(Term term) {
        return new Scalar(term);
    }

    default Term term() {
        throw new Intractable();
    }

    default List<Symbol> items() {
        throw new Intractable();
    }

    default Value value() {
        throw new Intractable();
    }
}
