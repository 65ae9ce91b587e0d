package dev.quintet.rado.program;

import dev.quintet.diagnostics.Span;

/** One step of an action. */
public sealed interface Step {
    Span span();

    record Require(Span span, Expr condition) implements Step {}

    /** The target gives a {@link Value.Reference}, and is a {@link Expr.Constant} for a variable named directly. */
    record Assign(Span span, Expr target, Expr value) implements Step {}

    /** The target gives a {@link Value.Place}. */
    record Link(Span span, Expr target) implements Step {}

    /** Evaluates an action value and runs it. */
    record Run(Span span, Expr action) implements Step {}

    /** {@code victory} or {@code failure}. */
    record End(Span span, Outcome outcome) implements Step {}
}
