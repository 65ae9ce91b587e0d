package dev.quintet.rado.trigger;

import static dev.quintet.diagnostics.Wording.quote;

import dev.quintet.rado.program.Program;
import dev.quintet.rado.program.Trigger;
import java.util.HashSet;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;

/** The state that some altering triggers touch, which spares comparing each with each when none clash. */
final class Stakes {
    private final Set<Integer> read = new HashSet<>();
    private final Set<Integer> written = new HashSet<>();
    private boolean any;
    private boolean clashesWithAny;
    private boolean ends;

    /** Adds a trigger that alters something, and tells whether it may clash with an earlier one. */
    boolean add(Effects effects) {
        clashesWithAny |=
                effects.canFail() || effects.reads().isAll() || effects.writes().isAll();
        boolean mayClash = (any && clashesWithAny)
                || (ends && effects.ends())
                || effects.reads().stream().anyMatch(written::contains)
                || effects.writes().stream().anyMatch(it -> read.contains(it) || written.contains(it));
        effects.reads().stream().forEach(read::add);
        effects.writes().stream().forEach(written::add);
        ends |= effects.ends();
        any = true;
        return mayClash;
    }

    /** Says how what one trigger alters bears on another, if it does. */
    static Optional<String> between(Program program, Trigger altering, Effects its, Trigger other, Effects others) {
        String one = quote(altering.path());
        String two = quote(other.path());
        OptionalInt bothSet = its.writes().firstShared(others.writes());
        OptionalInt read = its.writes().firstShared(others.reads());
        if (bothSet.isPresent()) {
            return Optional.of("both can set " + variable(program, bothSet.getAsInt()));
        } else if (read.isPresent()) {
            return Optional.of(one + " can set " + variable(program, read.getAsInt()) + ", which " + two + " reads");
        } else if (its.ends() && others.ends()) {
            return Optional.of("both can decide the outcome of the game");
        } else if (its.alters() && others.canFail()) {
            String change = its.writes().isEmpty()
                    ? "decide the outcome"
                    : "set "
                            + variable(
                                    program, its.writes().stream().findFirst().orElseThrow());
            return Optional.of(one + " can " + change + " while " + two + " can fail");
        }
        return Optional.empty();
    }

    private static String variable(Program program, int index) {
        return index < 0 ? "any variable" : quote(program.variables().get(index).path());
    }
}
