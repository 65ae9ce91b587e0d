package dev.quintet.rasl.run;

import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.diagnostics.DiagnosticException;
import dev.quintet.diagnostics.Span;
import dev.quintet.diagnostics.Suggestions;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** What one mapping found wrong. */
public final class Faults {
    public static final String BAD_CHARACTER = "rasl/bad-character";
    public static final String BAD_DOCUMENT = "rasl/bad-document";
    public static final String CONFLICT = "rasl/conflicting-values";
    public static final String CONSTANT_MISMATCH = "rasl/constant-mismatch";
    public static final String MISSING_VALUE = "rasl/missing-value";
    public static final String UNEXPECTED = "rasl/unexpected";
    public static final String WRONG_SHAPE = "rasl/wrong-shape";

    // Faults can outnumber the bytes of the input, since each row can lack every mandatory value.
    private static final int MOST = 10_000;
    private static final int STEPS_PER_FAULT = 100;

    private final Budget budget;
    private final List<Diagnostic> faults = new ArrayList<>();
    private final Set<Said> said = new HashSet<>();
    private final Suggestions suggestions = new Suggestions();

    private record Said(Span span, String message) {}

    public Faults(Budget budget) {
        this.budget = budget;
    }

    public static DiagnosticException badDocument(Span place, String message) {
        return new DiagnosticException(Diagnostic.error(BAD_DOCUMENT, place, message));
    }

    public static void refuse(Optional<Diagnostic> problem) {
        if (problem.isPresent()) {
            throw new DiagnosticException(problem.get());
        }
    }

    /** Adds a fault, unless the same was said of the same place, as when two variables stumble over one list. */
    public void add(Diagnostic fault) {
        budget.spend(STEPS_PER_FAULT);
        if (!said.add(new Said(fault.span(), fault.message()))) {
            return;
        }
        if (faults.size() == MOST) {
            List<Diagnostic> all = inOrder();
            all.add(fault.withHint("there are over " + MOST + " faults, and the rest of the input was not looked at"));
            throw new DiagnosticException(all);
        }
        faults.add(fault);
    }

    public Optional<String> closest(String name, Iterable<String> candidates) {
        return suggestions.closest(name, candidates);
    }

    public void throwIfAny() {
        if (!faults.isEmpty()) {
            throw new DiagnosticException(inOrder());
        }
    }

    private List<Diagnostic> inOrder() {
        List<Diagnostic> sorted = new ArrayList<>(faults);
        sorted.sort(Comparator.comparingInt(fault -> fault.span().start()));
        return sorted;
    }
}
