package dev.quintet.rado.solver.term;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;

/** A term compared with a small constant. Every condition is made of these; a {@code bool} is "at least 1". */
public final class Comparison extends Term {
    private final Term subject;
    private final Relation relation;
    private final long pivot;
    private final int slot;
    private final boolean ifBelow;
    private final boolean ifEqual;
    private final boolean ifAbove;

    Comparison(Term subject, Relation relation, long pivot) {
        super(List.of(relation.name(), pivot), List.of(subject));
        this.subject = subject;
        this.relation = relation;
        this.pivot = pivot;
        slot = subject instanceof Slot read ? read.index : -1;
        ifBelow = relation.holdsFor(-1);
        ifEqual = relation.holdsFor(0);
        ifAbove = relation.holdsFor(1);
    }

    /** Returns the slot that is compared, or -1 if the subject is not just a slot. */
    public int slot() {
        return slot;
    }

    /** Tells whether this holds when its subject is a small number. */
    public boolean holdsFor(long number) {
        return number < pivot ? ifBelow : number == pivot ? ifEqual : ifAbove;
    }

    Comparison negated() {
        return new Comparison(subject, relation.negated(), pivot);
    }

    @Override
    public long value(Valuation values) {
        long number = slot >= 0 ? values.get(slot) : subject.value(values);
        boolean holds = Boxes.isSmall(number)
                ? holdsFor(number)
                : relation.holdsFor(values.boxes().compare(number, pivot));
        return holds ? 1 : 0;
    }

    @Override
    public Range range(Bounds bounds) {
        Range range = subject.range(bounds);
        boolean below = range.low() < pivot;
        boolean equal = range.contains(pivot);
        boolean above = range.high() > pivot;
        return Range.ofTruth(
                (below && !ifBelow) || (equal && !ifEqual) || (above && !ifAbove),
                (below && ifBelow) || (equal && ifEqual) || (above && ifAbove));
    }

    @Override
    public Term substitute(IntFunction<Term> slots) {
        return Terms.compare(subject.substitute(slots), relation, Terms.of(pivot));
    }

    @Override
    boolean isCondition() {
        return true;
    }

    @Override
    void collectReads(Sense sense, Consumer<Read> reads) {
        Sense own = relation.sense();
        Sense whole = sense == Sense.ANY ? sense : sense == Sense.RISING ? own : own.opposite();
        if (slot >= 0) {
            reads.accept(new Read(slot, whole, pivot));
        } else {
            subject.collectReads(whole == Sense.EQUAL || whole == Sense.UNEQUAL ? Sense.ANY : whole, reads);
        }
    }
}
