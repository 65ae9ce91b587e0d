package dev.quintet.rado.solver.stuck;

import dev.quintet.rado.solver.search.Allowance;
import java.util.function.IntPredicate;

/** A lost game stays lost, so the step that loses it can be found by halving. */
final class FatalStep {
    private FatalStep() {}

    /** Returns how many steps of a losing play it takes to lose, or the fewest known when the allowance ends. */
    static int among(int steps, IntPredicate isLostAfter) {
        int winnable = 0;
        int lost = steps;
        try {
            while (lost - winnable > 1) {
                int middle = (winnable + lost) >>> 1;
                if (isLostAfter.test(middle)) {
                    lost = middle;
                } else {
                    winnable = middle;
                }
            }
            return lost;
        } catch (Allowance.Spent spent) {
            return lost;
        }
    }
}
