package dev.quintet.rado.solver.term;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;

/** Arithmetic that is not a {@link Sum}. */
public final class Operation extends Term {
    private final Arithmetic operator;
    private final Term left;
    private final Term right;

    Operation(Arithmetic operator, Term left, Term right) {
        super(operator.name(), List.of(left, right));
        this.operator = operator;
        this.left = left;
        this.right = right;
    }

    public Arithmetic operator() {
        return operator;
    }

    @Override
    public long value(Valuation values) {
        return values.boxes().apply(operator, left.value(values), right.value(values));
    }

    @Override
    public Range range(Bounds bounds) {
        Range a = left.range(bounds);
        Range b = right.range(bounds);
        return switch (operator) {
            case PLUS -> a.plus(b);
            case TIMES -> a.times(b);
            case OVER -> a.over(b, true);
            case FLOOR_OVER -> a.over(b, false);
            case MODULO -> b.join(Range.of(0));
            case MIN -> new Range(Math.min(a.low(), b.low()), Math.min(a.high(), b.high()));
            case MAX -> new Range(Math.max(a.low(), b.low()), Math.max(a.high(), b.high()));
        };
    }

    @Override
    public Term substitute(IntFunction<Term> slots) {
        return Terms.apply(operator, left.substitute(slots), right.substitute(slots));
    }

    @Override
    void collectReads(Sense sense, Consumer<Read> reads) {
        boolean rises = switch (operator) {
            case PLUS, MIN, MAX -> true;
            case TIMES -> isPositiveConstant(left) || isPositiveConstant(right);
            case OVER, FLOOR_OVER -> isPositiveConstant(right);
            case MODULO -> false;
        };
        left.collectReads(rises ? sense : Sense.ANY, reads);
        right.collectReads(rises ? sense : Sense.ANY, reads);
    }

    private static boolean isPositiveConstant(Term term) {
        return Terms.isConstant(term) && term.range(slot -> Range.ALL).low() >= 0;
    }
}
