package dev.quintet.rado.solver.term;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;

/** One of two terms, by a condition. */
public final class Choice extends Term {
    private final Term condition;
    private final Term then;
    private final Term otherwise;

    Choice(Term condition, Term then, Term otherwise) {
        super("if", List.of(condition, then, otherwise));
        this.condition = condition;
        this.then = then;
        this.otherwise = otherwise;
    }

    public Term condition() {
        return condition;
    }

    public Term then() {
        return then;
    }

    public Term otherwise() {
        return otherwise;
    }

    @Override
    public long value(Valuation values) {
        return (condition.holds(values) ? then : otherwise).value(values);
    }

    @Override
    public Range range(Bounds bounds) {
        Range truth = condition.range(bounds);
        if (truth.isPoint()) {
            return (truth.low() > 0 ? then : otherwise).range(bounds);
        }
        return then.range(bounds).join(otherwise.range(bounds));
    }

    @Override
    public Term substitute(IntFunction<Term> slots) {
        return Terms.choose(condition.substitute(slots), then.substitute(slots), otherwise.substitute(slots));
    }

    @Override
    void collectReads(Sense sense, Consumer<Read> reads) {
        Range a = then.range(slot -> Range.ALL);
        Range b = otherwise.range(slot -> Range.ALL);
        condition.collectReads(a.low() >= b.high() ? sense : a.high() <= b.low() ? sense.opposite() : Sense.ANY, reads);
        then.collectReads(sense, reads);
        otherwise.collectReads(sense, reads);
    }
}
