package dev.quintet.sobject.support;

import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.diagnostics.DiagnosticException;
import dev.quintet.diagnostics.Limit;
import dev.quintet.diagnostics.Limits;
import dev.quintet.diagnostics.Source;
import dev.quintet.diagnostics.Span;
import dev.quintet.diagnostics.Wording;
import dev.quintet.sobject.SObject;

/** The errors that are about an object, and so have no place in a text. */
public final class Faults {
    public static final String OUT_OF_RANGE = "sobject/out-of-range";

    private Faults() {}

    public static Span nowhere() {
        return Source.of("<object>", "").unplaced();
    }

    public static DiagnosticException wrongType(SObject found, String wanted) {
        return new DiagnosticException(
                Diagnostic.error("sobject/wrong-type", nowhere(), "expected " + wanted + ", found " + describe(found)));
    }

    /** Names an object in a message, by its text if that is short. */
    public static String describe(SObject object) {
        String type = object.type().label();
        return object.weight() < 200 ? "the " + type + " " + Wording.quote(object.toString()) : "a large " + type;
    }

    public static void requireWithin(SObject object, Limits limits) {
        if (object.depth() > limits.get(Limit.DEPTH)) {
            throw tooDeep(limits);
        } else if (object.weight() > limits.get(Limit.OUTPUT)) {
            throw tooLarge(limits);
        }
    }

    public static DiagnosticException tooDeep(Limits limits) {
        return new DiagnosticException(limits.exceeded(Limit.DEPTH, nowhere(), "the object is nested too deeply"));
    }

    public static DiagnosticException tooLarge(Limits limits) {
        return new DiagnosticException(limits.exceeded(Limit.OUTPUT, nowhere(), "the result is too large"));
    }
}
