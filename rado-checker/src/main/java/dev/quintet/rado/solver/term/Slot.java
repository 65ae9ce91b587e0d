package dev.quintet.rado.solver.term;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;

/** The value of one slot. */
final class Slot extends Term {
    final int index;

    Slot(int index) {
        super(index, List.of());
        this.index = index;
    }

    @Override
    public long value(Valuation values) {
        return values.get(index);
    }

    @Override
    public Range range(Bounds bounds) {
        return bounds.of(index);
    }

    @Override
    public Term substitute(IntFunction<Term> slots) {
        return slots.apply(index);
    }

    @Override
    void collectReads(Sense sense, Consumer<Read> reads) {
        reads.accept(new Read(index, sense, Read.NO_PIVOT));
    }
}
