package dev.quintet.rado.solver.search;

/** A sequence of actions that is produced on demand, since it can be far longer than the search that found it. */
@FunctionalInterface
public interface Itinerary {
    Itinerary EMPTY = traveller -> {};

    /** Hears the actions in order. */
    @FunctionalInterface
    interface Traveller {
        void perform(int action, int from, int to);
    }

    void guide(Traveller traveller);

    /** Returns a sequence with the same result and fewer errands, which may take some passes over the map to find. */
    default Itinerary trimmed() {
        return this;
    }
}
