package dev.quintet.rado.solver.term;

/** Hears what a computation costs, and may end it by throwing. */
public interface Meter {
    /** Counts work, in units of about one small condition tested. */
    void work(long amount);

    /** Counts bytes that are kept until the query ends. */
    void memory(long size);
}
