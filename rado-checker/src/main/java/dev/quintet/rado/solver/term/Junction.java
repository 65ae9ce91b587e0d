package dev.quintet.rado.solver.term;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;

/** All of two or more conditions, or any of them. */
public final class Junction extends Term {
    final boolean needsAll;
    private final Term[] conditions;

    private Junction(boolean needsAll, List<Term> conditions) {
        super(needsAll, conditions);
        this.needsAll = needsAll;
        this.conditions = conditions.toArray(Term[]::new);
    }

    static Term of(boolean needsAll, List<Term> conditions) {
        Term decisive = Terms.of(!needsAll);
        Set<Term> flat = new LinkedHashSet<>();
        for (Term condition : conditions) {
            if (condition instanceof Junction inner && inner.needsAll == needsAll) {
                flat.addAll(inner.parts());
            } else if (!(condition instanceof Constant)) {
                flat.add(condition);
            } else if (condition.equals(decisive)) {
                return decisive;
            }
        }
        if (flat.size() < 2) {
            return flat.isEmpty() ? Terms.of(needsAll) : flat.iterator().next();
        }
        for (Term condition : flat) {
            if (condition instanceof Comparison test && flat.contains(test.negated())) {
                return decisive;
            }
        }
        return new Junction(needsAll, new ArrayList<>(flat));
    }

    Junction negated() {
        return new Junction(!needsAll, parts().stream().map(Terms::not).toList());
    }

    @Override
    public long value(Valuation values) {
        for (Term condition : conditions) {
            if (condition.holds(values) != needsAll) {
                return needsAll ? 0 : 1;
            }
        }
        return needsAll ? 1 : 0;
    }

    @Override
    public Range range(Bounds bounds) {
        Range decisive = Range.of(needsAll ? 0 : 1);
        boolean inDoubt = false;
        for (Term condition : conditions) {
            Range range = condition.range(bounds);
            if (range.equals(decisive)) {
                return decisive;
            }
            inDoubt |= !range.isPoint();
        }
        return Range.ofTruth(inDoubt || !needsAll, inDoubt || needsAll);
    }

    @Override
    public Term substitute(IntFunction<Term> slots) {
        return of(needsAll, substituteParts(slots));
    }

    @Override
    public List<Term> conjuncts() {
        return needsAll ? parts() : List.of(this);
    }

    @Override
    boolean isCondition() {
        return true;
    }

    @Override
    void collectReads(Sense sense, Consumer<Read> reads) {
        for (Term condition : conditions) {
            condition.collectReads(sense, reads);
        }
    }
}
