package dev.quintet.fuzz;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The class that Jazzer calls, by the names of its methods. */
public final class Entry {
    private static @Nullable Target target;

    private Entry() {}

    /** Chooses the target with the given name. */
    public static void fuzzerInitialize(String[] args) {
        target = Targets.all().stream()
                .filter(it -> it.name().equals(args[0]))
                .findFirst()
                .orElseThrow();
    }

    /** Runs one input. */
    public static void fuzzerTestOneInput(byte[] input) {
        Objects.requireNonNull(target).accepts(input);
    }
}
