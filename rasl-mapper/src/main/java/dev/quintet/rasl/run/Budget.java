package dev.quintet.rasl.run;

import dev.quintet.diagnostics.DiagnosticException;
import dev.quintet.diagnostics.Limit;
import dev.quintet.diagnostics.Limits;
import dev.quintet.diagnostics.Span;

/** Holds one mapping to its limits. */
public final class Budget {
    // A node of a JSON tree takes far more memory than its text, so the tree of many small values must count as more.
    private static final int LEAST_PER_NODE = 16;

    private final Limits limits;
    private final Span blamed;
    private final long mostDepth;
    private final long mostOutput;
    private long stepsLeft;
    private long treeSize;

    /** Takes the place to name when a limit is passed at no place in particular. */
    public Budget(Limits limits, Span blamed) {
        this.limits = limits;
        this.blamed = blamed;
        this.mostDepth = limits.get(Limit.DEPTH);
        this.mostOutput = limits.get(Limit.OUTPUT);
        this.stepsLeft = limits.get(Limit.STEPS);
    }

    public void spend(long steps) {
        stepsLeft -= steps;
        if (stepsLeft < 0) {
            throw passed(Limit.STEPS, blamed, "the mapping takes too much work");
        }
    }

    /** Counts one more node of a JSON tree that is being built. */
    public void store(int characters) {
        treeSize += Math.max(LEAST_PER_NODE, characters);
        if (treeSize > mostOutput) {
            throw passed(Limit.OUTPUT, blamed, "the data is too large");
        }
    }

    public void checkLength(long characters) {
        if (characters > mostOutput) {
            throw passed(Limit.OUTPUT, blamed, "the result is too long");
        }
    }

    public boolean isTooDeep(int depth) {
        return depth > mostDepth;
    }

    public DiagnosticException tooDeep(Span place) {
        return passed(Limit.DEPTH, place, "this is nested too deeply");
    }

    private DiagnosticException passed(Limit limit, Span place, String what) {
        return new DiagnosticException(limits.exceeded(limit, place, what));
    }
}
