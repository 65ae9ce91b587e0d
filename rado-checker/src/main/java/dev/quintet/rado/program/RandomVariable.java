package dev.quintet.rado.program;

import static dev.quintet.diagnostics.Wording.quote;

import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.diagnostics.Span;

/** A variable that the model chooses. */
public record RandomVariable(int index, String path, String label, Span span) {
    /** Makes the error for a model that leaves this out. */
    public Diagnostic missing() {
        return Diagnostic.error("rado/missing-value", span, "the random variable " + quote(path) + " has no value")
                .withHint("give it one in the model, or with " + quote("--set " + path + "=VALUE"));
    }
}
