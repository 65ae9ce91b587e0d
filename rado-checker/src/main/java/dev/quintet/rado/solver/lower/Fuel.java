package dev.quintet.rado.solver.lower;

import dev.quintet.diagnostics.Limit;
import dev.quintet.diagnostics.Limits;
import dev.quintet.rado.solver.term.Term;

/** Bounds the work on one action. An action that passes a bound is left to the interpreter, which has the real limits. */
final class Fuel {
    private static final int DEEPEST_NESTING = 600;
    private static final int DEEPEST_TERM = 150;
    private static final int LARGEST_TERM = 500_000;

    private final long deepestCall;
    private final long most;
    private long burnt;
    private int nesting;
    private int calls;
    private int mostCalls;

    Fuel(Limits limits, long most) {
        deepestCall = limits.get(Limit.DEPTH);
        this.most = Math.min(most, limits.get(Limit.STEPS));
    }

    long burnt() {
        return burnt;
    }

    void burn(long amount) {
        burnt += amount;
        require(burnt <= most);
    }

    void enter() {
        burn(1);
        require(++nesting <= DEEPEST_NESTING);
    }

    void leave() {
        nesting--;
    }

    void enterCall() {
        reachCalls(1);
        calls++;
    }

    void leaveCall() {
        calls--;
    }

    /** Allows for calls nested so much deeper than the present one. */
    void reachCalls(int deeper) {
        mostCalls = Math.max(mostCalls, calls + deeper);
        require(calls + deeper <= deepestCall);
    }

    /** Returns a bound on how much deeper than the present one any call has been. */
    int callsReached() {
        return mostCalls - calls;
    }

    Term checked(Term term) {
        require(term.size() <= LARGEST_TERM && term.depth() <= DEEPEST_TERM);
        burn(term.parts().size() + term.size() / 64);
        return term;
    }

    private static void require(boolean isWithinBounds) {
        if (!isWithinBounds) {
            throw new Intractable();
        }
    }
}
