package dev.quintet.rado.solver.lower;

import dev.quintet.rado.program.Value;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;

/** A model's values, which may be missing, and a record of those that have been asked for. */
final class Randoms {
    private final List<Optional<Value>> values;
    private final SortedSet<Integer> asked = new TreeSet<>();
    private int requests;

    Randoms(List<Optional<Value>> values) {
        this.values = values;
    }

    static Randoms none() {
        return new Randoms(List.of());
    }

    Optional<Value> get(int random) {
        asked.add(random);
        requests++;
        return values.isEmpty() ? Optional.empty() : values.get(random);
    }

    /** Tells whether a value was asked for when there is no model. */
    boolean lacksAny() {
        return values.isEmpty() && requests > 0;
    }

    SortedSet<Integer> asked() {
        return asked;
    }

    int requests() {
        return requests;
    }
}
