package dev.quintet.rado.solver.term;

/** A set of states, as a range for each slot. */
@FunctionalInterface
public interface Bounds {
    Range of(int slot);
}
