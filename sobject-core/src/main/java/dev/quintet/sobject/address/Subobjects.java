package dev.quintet.sobject.address;

import dev.quintet.sobject.Evaluation;
import dev.quintet.sobject.Operator;
import dev.quintet.sobject.SArray;
import dev.quintet.sobject.SExpression;
import dev.quintet.sobject.SInt;
import dev.quintet.sobject.SNil;
import dev.quintet.sobject.SObject;
import dev.quintet.sobject.SString;
import dev.quintet.sobject.eval.Evaluator;

/** The index and slice operations. Where one does not apply, its result is the expression for it. */
public final class Subobjects {
    private Subobjects() {}

    /** Applies resolved brackets without keys: an index, two bounds, or nothing for the empty slice at the end. */
    public static SObject at(SObject sequence, SArray brackets, Evaluation evaluation) {
        if (sequence instanceof SString) {
            evaluation.spend(sequence.weight() / Evaluator.BYTES_PER_STEP);
        }
        if (brackets.size() == 1) {
            return index(sequence, brackets.value(0));
        }
        SObject slice = brackets.size() == 2
                ? slice(sequence, brackets.value(0), brackets.value(1))
                : canSlice(sequence) ? sequence.slice(-1, -1) : SExpression.of(Operator.INDEX, sequence, brackets);
        evaluation.spend(slice instanceof SArray array ? array.size() : 0);
        return slice;
    }

    public static SObject index(SObject sequence, SObject index) {
        if (!(index instanceof SInt) || !(canSlice(sequence) || sequence instanceof SExpression)) {
            return SExpression.of(Operator.INDEX, sequence, SArray.of(index));
        }
        int position = position(sequence, index.asLong());
        return position < 0 ? SNil.NIL : element(sequence, position);
    }

    public static SObject slice(SObject sequence, SObject lower, SObject upper) {
        if (!(lower instanceof SInt && upper instanceof SInt && canSlice(sequence))) {
            return SExpression.of(Operator.INDEX, sequence, SArray.of(lower, upper));
        }
        Range range = Range.of(sequence, lower.asLong(), upper.asLong());
        if (sequence instanceof SString string) {
            return string.part(range.start(), range.count());
        }
        SArray array = sequence.asArray();
        int end = range.start() + range.count();
        return SArray.of(
                array.keys().subList(range.start(), end), array.values().subList(range.start(), end));
    }

    /** The elements that a slice covers. An empty one is at its lower bound. */
    record Range(int start, int count) {
        static Range of(SObject sequence, long lower, long upper) {
            int length = length(sequence);
            int start = bound(lower, length);
            return new Range(start, Math.max(0, bound(upper, length) - start));
        }

        private static int bound(long written, int length) {
            return (int) (written < 0 ? Math.max(0, written + 1 + length) : Math.min(written, length));
        }
    }

    static boolean canSlice(SObject object) {
        return object instanceof SArray || object instanceof SString;
    }

    /** Returns the effective index, or -1 if it is out of bounds or the object has no elements. */
    static int position(SObject sequence, long index) {
        int length = length(sequence);
        long position = index < 0 ? index + length : index;
        return position >= 0 && position < length ? (int) position : -1;
    }

    static SObject element(SObject sequence, int position) {
        if (sequence instanceof SString string) {
            return string.part(position, 1);
        }
        return sequence instanceof SExpression expression
                ? expression.operand(position)
                : sequence.asArray().value(position);
    }

    private static int length(SObject sequence) {
        if (sequence instanceof SArray array) {
            return array.size();
        } else if (sequence instanceof SString string) {
            return string.length();
        }
        return sequence instanceof SExpression expression
                ? expression.operator().arity()
                : 0;
    }
}
