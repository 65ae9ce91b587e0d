package dev.quintet.rado.solver.search;

import dev.quintet.rado.solver.term.Meter;
import dev.quintet.rado.solver.term.Term;
import java.util.concurrent.atomic.AtomicLong;

/**
 * What one query may spend. States differ a thousandfold in what they cost, so the limit on their number comes with
 * limits on work and on memory, and passing any of the three leaves the query undecided.
 */
public final class Allowance implements Meter, AutoCloseable {
    private static final int WORK_PER_STATE = 100;

    /** Even the lowest limit allows this many passes over the game, so that a query with no choices is decided. */
    private static final int FREE_PASSES = 200;

    private static final int FREE_WORK = 2_000_000;
    private static final int TERMS_PER_WORK = 4;
    private static final int RESERVATION = 1 << 20;
    private static final long ROOM = Runtime.getRuntime().maxMemory() / 2;

    /** Queries on different threads share one heap. */
    private static final AtomicLong RESERVED = new AtomicLong();

    private final long mostStates;
    private final long mostWork;
    private final boolean reserves;
    private long states;
    private long work;
    private long bytes;
    private long reserved;

    /** Ends a query that has spent its allowance. */
    public static final class Spent extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private Spent() {
            super(null, null, false, false);
        }
    }

    private Allowance(long mostStates, long mostWork, boolean reserves) {
        this.mostStates = mostStates;
        this.mostWork = mostWork;
        this.reserves = reserves;
    }

    public static Allowance of(long mostStates, long boardSize) {
        return new Allowance(mostStates, mostStates * WORK_PER_STATE + boardSize * FREE_PASSES + FREE_WORK, true);
    }

    /** Returns an allowance for retracing what a search has already managed. It need not be closed. */
    public static Allowance unlimited() {
        return new Allowance(Long.MAX_VALUE, Long.MAX_VALUE, false);
    }

    /** Counts a state that is kept in so many bytes. */
    public void state(long size) {
        if (++states > mostStates) {
            throw new Spent();
        }
        memory(size);
    }

    @Override
    public void work(long amount) {
        work += amount;
        if (work > mostWork) {
            throw new Spent();
        }
    }

    public void evaluate(Term term) {
        work(1 + term.size() / TERMS_PER_WORK);
    }

    @Override
    public void memory(long size) {
        bytes += size;
        // The first megabyte is not reserved, so small queries never touch the shared count.
        if (reserves && bytes > reserved + RESERVATION) {
            long more = bytes - reserved;
            reserved = bytes;
            if (RESERVED.addAndGet(more) > ROOM) {
                throw new Spent();
            }
        }
    }

    public long workDone() {
        return work;
    }

    @Override
    public void close() {
        RESERVED.addAndGet(-reserved);
        reserved = 0;
        bytes = 0;
    }
}
