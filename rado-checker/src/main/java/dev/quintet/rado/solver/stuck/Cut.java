package dev.quintet.rado.solver.stuck;

import dev.quintet.rado.solver.term.Junction;
import dev.quintet.rado.solver.term.Term;
import java.util.Optional;

/** A division of a case in two: a slot has gained at least an amount, or it has not. */
record Cut(int slot, long amount) {
    private static final long FAR = 1L << 60;

    /** Finds a cut that brings a condition nearer to being decided. */
    static Optional<Cut> toward(Term condition, Amounts amounts) {
        if (condition instanceof Junction junction) {
            return junction.parts().stream()
                    .filter(part -> amounts.allow(part) && !amounts.ensure(part))
                    .findFirst()
                    .flatMap(part -> toward(part, amounts));
        }
        for (int slot : condition.slots()) {
            if (amounts.least(slot) < amounts.most(slot)) {
                return Optional.of(new Cut(slot, threshold(slot, condition, amounts)));
            }
        }
        return Optional.empty();
    }

    /** Returns the least amount that ensures the condition or, if the slot cannot do that alone, the next one. */
    private static long threshold(int slot, Term condition, Amounts amounts) {
        long failing = amounts.least(slot);
        long enough = Math.min(amounts.most(slot), FAR);
        if (enough <= failing || !isEnough(slot, enough, condition, amounts)) {
            return failing + 1;
        }
        while (enough - failing > 1) {
            long middle = failing + (enough - failing) / 2;
            if (isEnough(slot, middle, condition, amounts)) {
                enough = middle;
            } else {
                failing = middle;
            }
        }
        return enough;
    }

    private static boolean isEnough(int slot, long amount, Term condition, Amounts amounts) {
        int mark = amounts.mark();
        amounts.atLeast(slot, amount);
        boolean isEnough = amounts.ensure(condition);
        amounts.undoTo(mark);
        return isEnough;
    }
}
