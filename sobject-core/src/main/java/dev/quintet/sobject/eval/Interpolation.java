package dev.quintet.sobject.eval;

import dev.quintet.diagnostics.Limit;
import dev.quintet.sobject.Environment;
import dev.quintet.sobject.SObject;
import dev.quintet.sobject.SString;
import dev.quintet.sobject.support.Extended;
import dev.quintet.sobject.support.Faults;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Replaces the references in a string, the innermost first. Those without a value stay. */
final class Interpolation {
    private final Function<String, Optional<SObject>> values;
    private final Evaluator evaluator;
    private final Environment environment;
    private final StringBuilder result = new StringBuilder();
    private int lastKeptReference = -1;
    private boolean changed;

    private Interpolation(Function<String, Optional<SObject>> values, Evaluator evaluator) {
        this.values = values;
        this.evaluator = evaluator;
        this.environment = evaluator.environment();
    }

    static SString of(SString string, Function<String, Optional<SObject>> values, Evaluator evaluator) {
        return new Interpolation(values, evaluator).replaceIn(string);
    }

    private SString replaceIn(SString string) {
        evaluator.spend(string.weight() / Evaluator.BYTES_PER_STEP);
        String extended = string.extended();
        int[] starts = new int[string.depth()];
        int open = 0;
        int copied = 0;
        for (int at = extended.indexOf(Extended.ESC); at >= 0; at = extended.indexOf(Extended.ESC, copied)) {
            result.append(extended, copied, at + 2);
            copied = at + 2;
            if (extended.charAt(at + 1) == Extended.STX) {
                starts[open++] = result.length() - 2;
            } else if (extended.charAt(at + 1) == Extended.ETX) {
                replaceLast(starts[--open]);
            }
        }
        if (!changed) {
            return string;
        }
        SString whole = SString.ofExtended(
                result.append(extended, copied, extended.length()).toString());
        return evaluator.checked(
                environment.normalize(whole.withClass(string.className().orElse(null))));
    }

    /** Replaces the reference with which the result ends. */
    private void replaceLast(int start) {
        boolean nameIsKnown = lastKeptReference < start;
        String text = nameIsKnown ? textOf(Extended.readable(result.substring(start + 2, result.length() - 2))) : null;
        if (text == null) {
            lastKeptReference = result.length() - 1;
            return;
        }
        if ((long) start + text.length() > environment.limits().get(Limit.OUTPUT)) {
            throw Faults.tooLarge(environment.limits());
        }
        evaluator.spend(1 + text.length() / Evaluator.BYTES_PER_STEP);
        result.setLength(start);
        result.append(text);
        lastKeptReference = text.contains(Extended.OPEN) ? result.length() - 1 : lastKeptReference;
        changed = true;
    }

    /** Returns a variable's text in the extended form. */
    private @Nullable String textOf(String name) {
        Optional<String> given = environment.variableText(name);
        SObject value =
                given.isPresent() ? SString.of(given.get()) : values.apply(name).orElse(null);
        if (value == null) {
            return null;
        }
        Optional<String> own = given.isPresent() ? Optional.empty() : environment.display(value);
        if (own.isEmpty() && value instanceof SString string) {
            return string.extended();
        }
        evaluator.spend(evaluator.checked(value).weight());
        return Extended.escape(own.orElseGet(value::asString));
    }
}
