package dev.quintet.rado.solver.term;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;

/** A whole number that {@linkplain Boxes#isSmall fits a machine word}. */
public final class Constant extends Term {
    private final long number;

    Constant(long number) {
        super(number, List.of());
        this.number = number;
    }

    public long number() {
        return number;
    }

    @Override
    public long value(Valuation values) {
        return number;
    }

    @Override
    public Range range(Bounds bounds) {
        return Range.of(number);
    }

    @Override
    public Term substitute(IntFunction<Term> slots) {
        return this;
    }

    @Override
    public List<Term> conjuncts() {
        return number == 0 ? List.of(this) : List.of();
    }

    @Override
    boolean isCondition() {
        return number == 0 || number == 1;
    }

    @Override
    void collectReads(Sense sense, Consumer<Read> reads) {}
}
