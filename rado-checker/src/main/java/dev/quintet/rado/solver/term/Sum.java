package dev.quintet.rado.solver.term;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntFunction;

/** A constant plus whole multiples of terms that are not sums. This form shows when a write only adds a constant. */
final class Sum extends Term {
    /** Larger factors become products, so that working with factors never overflows. */
    static final long LARGEST_FACTOR = Integer.MAX_VALUE;

    final long constant;
    final long[] factors;

    private Sum(long constant, long[] factors, List<Term> parts) {
        super(List.of(constant, Arrays.stream(factors).boxed().toList()), parts);
        this.constant = constant;
        this.factors = factors;
    }

    @Override
    public long value(Valuation values) {
        Boxes boxes = values.boxes();
        long total = constant;
        for (int i = 0; i < factors.length; i++) {
            total = boxes.add(
                    total,
                    boxes.apply(Arithmetic.TIMES, factors[i], parts().get(i).value(values)));
        }
        return total;
    }

    @Override
    public Range range(Bounds bounds) {
        Range total = Range.of(constant);
        for (int i = 0; i < factors.length; i++) {
            total = total.plus(parts().get(i).range(bounds).times(Range.of(factors[i])));
        }
        return total;
    }

    @Override
    public Term substitute(IntFunction<Term> slots) {
        Builder sum = new Builder().add(1, Terms.of(constant));
        for (int i = 0; i < factors.length; i++) {
            sum.add(factors[i], parts().get(i).substitute(slots));
        }
        return sum.build();
    }

    @Override
    void collectReads(Sense sense, Consumer<Read> reads) {
        for (int i = 0; i < factors.length; i++) {
            parts().get(i).collectReads(factors[i] > 0 ? sense : sense.opposite(), reads);
        }
    }

    /** Gathers like terms. */
    static final class Builder {
        private final Map<Term, Long> factors = new LinkedHashMap<>();
        private Term constant = Terms.of(0);

        /** Adds a multiple of a term. The factor is at most {@link #LARGEST_FACTOR} either way. */
        Builder add(long factor, Term term) {
            if (Terms.isConstant(term)) {
                constant = Arithmetic.PLUS.fold(constant, Arithmetic.TIMES.fold(Terms.of(factor), term));
            } else if (term instanceof Sum sum) {
                add(factor, Terms.of(sum.constant));
                for (int i = 0; i < sum.factors.length; i++) {
                    addMultiple(factor * sum.factors[i], sum.parts().get(i));
                }
            } else {
                addMultiple(factor, term);
            }
            return this;
        }

        private void addMultiple(long factor, Term term) {
            long total = factor + factors.getOrDefault(term, 0L);
            if (Terms.isConstant(term)) {
                constant = Arithmetic.PLUS.fold(constant, Arithmetic.TIMES.fold(Terms.of(factor), term));
            } else if (total == 0) {
                factors.remove(term);
            } else if (Math.abs(total) <= LARGEST_FACTOR) {
                factors.put(term, total);
            } else {
                addMultiple(1, new Operation(Arithmetic.TIMES, Terms.of(factor), term));
            }
        }

        Term build() {
            if (factors.isEmpty()) {
                return constant;
            }
            Map<Term, Long> all = new LinkedHashMap<>(factors);
            long small = constant instanceof Constant known ? known.number() : 0;
            if (!(constant instanceof Constant)) {
                all.put(constant, 1L);
            }
            List<Term> parts = new ArrayList<>(all.keySet());
            long[] multiples = all.values().stream().mapToLong(Long::longValue).toArray();
            return small == 0 && parts.size() == 1 && multiples[0] == 1
                    ? parts.get(0)
                    : new Sum(small, multiples, parts);
        }
    }
}
