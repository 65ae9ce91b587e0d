package dev.quintet.rado.program;

import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.diagnostics.DiagnosticException;
import java.util.List;
import java.util.Optional;

/** A model: a program, and values for its random variables by index. Immutable. */
public record Draw(Program program, List<Optional<Value>> values) {
    public Draw {
        values = List.copyOf(values);
    }

    /** Returns the value of a random variable, or throws {@code rado/missing-value}. */
    public Value value(int random) {
        return values.get(random)
                .orElseThrow(() ->
                        new DiagnosticException(program.randoms().get(random).missing()));
    }

    /** Returns an error for each random variable that has no value. */
    public List<Diagnostic> missing() {
        return program.randoms().stream()
                .filter(random -> values.get(random.index()).isEmpty())
                .map(RandomVariable::missing)
                .toList();
    }
}
