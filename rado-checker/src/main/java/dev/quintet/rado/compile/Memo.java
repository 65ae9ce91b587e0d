package dev.quintet.rado.compile;

import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.diagnostics.DiagnosticException;
import dev.quintet.diagnostics.Limit;
import dev.quintet.diagnostics.Span;
import dev.quintet.rado.support.Budget;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;

/** Answers that are worked out on demand, once each. An error is an answer too, so all who ask get the same one. */
final class Memo<K, V> {
    private final Map<K, Supplier<V>> answers = new HashMap<>();
    private final Budget budget;

    Memo(Budget budget) {
        this.budget = budget;
    }

    V get(K key, Span at, Supplier<V> work) {
        Supplier<V> answer = answers.get(key);
        if (answer == null) {
            answers.put(key, () -> {
                // The loop check has passed, so this takes configured values, or overrides that remove each other.
                throw new DiagnosticException(
                        Diagnostic.error("rado/dependency-loop", at, "this depends on itself in this configuration"));
            });
            answer = workOut(key, at, work);
            answers.put(key, answer);
        }
        return answer.get();
    }

    /** Tells whether an error ends the compile, and is not just the fault of what was asked for. */
    static boolean isFatal(DiagnosticException error) {
        return hasCode(error, Limit.STEPS.code()) || hasCode(error, "rado/dependency-loop");
    }

    static boolean hasCode(DiagnosticException error, String code) {
        return error.diagnostics().get(0).code().equals(code);
    }

    private Supplier<V> workOut(K key, Span at, Supplier<V> work) {
        try {
            V value = budget.descend(at, work);
            return () -> value;
        } catch (DiagnosticException error) {
            if (isFatal(error)) {
                answers.remove(key);
                throw error;
            }
            return () -> {
                throw error;
            };
        }
    }
}
