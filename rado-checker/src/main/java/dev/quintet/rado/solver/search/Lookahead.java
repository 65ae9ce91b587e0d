package dev.quintet.rado.solver.search;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Rations the {@link Relaxation}, which costs a pass over the map each time. It gets a fixed share of the work, so it
 * runs at every state when states are dear, and seldom when they are cheap.
 */
public final class Lookahead {
    private static final int SHARE = 3;
    private static final int FREE_PASSES = 8;
    private static final int FREE_WORK = 200_000;

    private final Machine machine;
    private final long outset;
    private @Nullable Relaxation relaxation;
    private long spent;

    public Lookahead(Machine machine) {
        this.machine = machine;
        outset = machine.allowance().workDone();
    }

    /** Returns what a use of the relaxation gives, or a fallback if the relaxation has had its share. */
    public <T> T ifAffordable(T fallback, Function<Relaxation, T> use) {
        long before = machine.allowance().workDone();
        if (spent
                > SHARE * (before - outset - spent)
                        + FREE_WORK
                        + FREE_PASSES * machine.board().size()) {
            return fallback;
        }
        if (relaxation == null) {
            relaxation = new Relaxation(machine);
        }
        T result = use.apply(relaxation);
        spent += machine.allowance().workDone() - before;
        return result;
    }
}
