package dev.quintet.rado.solver.lower;

import dev.quintet.diagnostics.Limits;

/** The fuel for one pass over a program's actions, so that many costly actions take no longer than a few. */
final class Reserve {
    private static final long MOST_FOR_ONE = 2_000_000;
    private static final long LEAST_FOR_ONE = 2_000;
    private static final long SHARED = 20_000_000;

    private final Limits limits;
    private long left = SHARED;

    Reserve(Limits limits) {
        this.limits = limits;
    }

    Fuel fill() {
        return new Fuel(limits, LEAST_FOR_ONE + Math.min(MOST_FOR_ONE, left));
    }

    void takeBack(Fuel fuel) {
        left = Math.max(0, left - Math.max(0, fuel.burnt() - LEAST_FOR_ONE));
    }
}
