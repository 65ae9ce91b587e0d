package dev.quintet.rado.solver.term;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;

/** Stands for what only the interpreter can work out: to the analyses, any function of some slots. */
public final class Unknown extends Term {
    private final List<Integer> inputs;
    private final boolean standIn;

    /** Takes the slots, and whether this counts as true in a given state. */
    public Unknown(List<Integer> inputs, boolean standIn) {
        super(List.of(inputs, standIn), List.of());
        this.inputs = List.copyOf(inputs);
        this.standIn = standIn;
    }

    @Override
    public long value(Valuation values) {
        return standIn ? 1 : 0;
    }

    @Override
    public Range range(Bounds bounds) {
        return Range.ALL;
    }

    @Override
    public Term substitute(IntFunction<Term> slots) {
        return Terms.of(standIn);
    }

    @Override
    void collectReads(Sense sense, Consumer<Read> reads) {
        inputs.forEach(slot -> reads.accept(new Read(slot, Sense.ANY, Read.NO_PIVOT)));
    }
}
