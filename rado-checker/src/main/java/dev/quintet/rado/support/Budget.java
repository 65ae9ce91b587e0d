package dev.quintet.rado.support;

import dev.quintet.diagnostics.DiagnosticException;
import dev.quintet.diagnostics.Limit;
import dev.quintet.diagnostics.Limits;
import dev.quintet.diagnostics.Span;
import java.util.function.Supplier;

/** Counts the work of one evaluation or analysis, and keeps its recursion off the end of the stack. */
public final class Budget {
    private static final int LEVELS_ON_CALLERS_STACK = 300;
    private static final int LEVELS_ON_OWN_STACK = 10_000;
    private static final int STEPS_FOR_A_THREAD = 5000;
    private static final int CHEAP_OBJECTS = 100_000;
    private static final int STEPS_FOR_AN_OBJECT = 25;

    private final Limits limits;
    private long steps;
    private long kept;
    private int levelsLeft = LargeStack.isCurrent() ? LEVELS_ON_OWN_STACK : LEVELS_ON_CALLERS_STACK;

    public Budget(Limits limits) {
        this.limits = limits;
        this.steps = limits.get(Limit.STEPS);
    }

    public Limits limits() {
        return limits;
    }

    /** Throws {@code limit/steps} once too much has been spent. */
    public void spend(long work, Span at) {
        steps -= work;
        if (steps < 0) {
            throw new DiagnosticException(limits.exceeded(Limit.STEPS, at, "this takes too much work"));
        }
    }

    /** Pays for an object that stays in memory, at a rate that spends the default steps before a gigabyte. */
    public void keep(Span at) {
        spend(++kept > CHEAP_OBJECTS ? STEPS_FOR_AN_OBJECT : 1, at);
    }

    /**
     * Runs one level of a recursion, at the cost of a step. The depth limit bounds calls and nesting each, but not
     * their product, so a recursion that gets deep goes on in a thread with a fresh stack while this one waits.
     */
    public <T> T descend(Span at, Supplier<T> level) {
        int before = levelsLeft;
        spend(before > 0 ? 1 : STEPS_FOR_A_THREAD, at);
        levelsLeft = before > 0 ? before - 1 : LEVELS_ON_OWN_STACK;
        try {
            return before > 0 ? level.get() : LargeStack.fresh(limits, level);
        } finally {
            levelsLeft = before;
        }
    }
}
