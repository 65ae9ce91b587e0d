package dev.quintet.rado.solver.term;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * An expression over the slots of a state, with no calls and no way to fail. Everything is a number: a condition is 0
 * or 1, and an enum value has a number of its own. Terms are immutable, equal by structure, and made by {@link Terms}.
 */
public abstract sealed class Term permits Constant, Boxed, Slot, Sum, Operation, Comparison, Junction, Choice, Unknown {
    /** A generous estimate of the memory that a term takes for each unit of its size. */
    public static final int BYTES_PER_PART = 64;

    private final List<Term> parts;
    private final Object label;
    private final int hash;
    private final long size;
    private final int depth;
    private volatile @Nullable Inputs inputs;

    private static final class Inputs {
        final List<Read> reads;
        final int[] slots;

        Inputs(Set<Read> reads) {
            this.reads = List.copyOf(reads);
            this.slots = reads.stream().mapToInt(Read::slot).distinct().toArray();
        }
    }

    /** Takes whatever tells this from other terms of its class with the same parts, and the parts. */
    Term(Object label, List<Term> parts) {
        this(label, parts, 1);
    }

    Term(Object label, List<Term> parts, long ownSize) {
        this.label = label;
        this.parts = List.copyOf(parts);
        this.hash = 31 * label.hashCode() + this.parts.hashCode();
        long total = ownSize;
        int deepest = 0;
        for (Term part : parts) {
            total += part.size;
            deepest = Math.max(deepest, part.depth);
        }
        size = total;
        depth = deepest + 1;
    }

    /** Returns the value in a state, as {@link Boxes} encodes it. */
    public abstract long value(Valuation values);

    /** Returns bounds on the value in all of the states within some bounds. */
    public abstract Range range(Bounds bounds);

    /** Returns this with a term in place of each slot, simplified. */
    public abstract Term substitute(IntFunction<Term> slots);

    /** Reports how each slot moves a whole term of which this is a part that counts in some sense. */
    abstract void collectReads(Sense sense, Consumer<Read> reads);

    public final boolean holds(Valuation values) {
        return value(values) != 0;
    }

    /** Tells whether the value is always 0 or 1. */
    boolean isCondition() {
        return false;
    }

    /** Returns the conditions that this is the conjunction of. */
    public List<Term> conjuncts() {
        return List.of(this);
    }

    public final List<Term> parts() {
        return parts;
    }

    /** Returns how each slot that this reads moves its value. */
    public final List<Read> reads() {
        return inputs().reads;
    }

    /** Returns the slots that this reads. The caller must not change them. */
    public final int[] slots() {
        return inputs().slots;
    }

    /** Returns the number of terms in this one, counting a shared part each time. */
    public final long size() {
        return size;
    }

    public final int depth() {
        return depth;
    }

    final List<Term> substituteParts(IntFunction<Term> slots) {
        return parts.stream().map(part -> part.substitute(slots)).toList();
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof Term that
                        && hash == that.hash
                        && getClass() == that.getClass()
                        && label.equals(that.label)
                        && parts.equals(that.parts));
    }

    @Override
    public final int hashCode() {
        return hash;
    }

    @Override
    public final String toString() {
        return getClass().getSimpleName() + " " + label + (parts.isEmpty() ? "" : " " + parts);
    }

    private Inputs inputs() {
        Inputs known = inputs;
        if (known == null) {
            Set<Read> reads = new LinkedHashSet<>();
            collectReads(Sense.RISING, reads::add);
            known = new Inputs(reads);
            inputs = known;
        }
        return known;
    }
}
