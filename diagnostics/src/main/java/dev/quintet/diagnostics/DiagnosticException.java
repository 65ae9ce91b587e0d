package dev.quintet.diagnostics;

import java.util.List;
import java.util.stream.Collectors;

/** Thrown for bad input, and never for a bug, by methods that return a value and not a {@link Result}. */
public final class DiagnosticException extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private static final int SHOWN_IN_MESSAGE = 10;

    private final transient List<Diagnostic> diagnostics;

    /** Carries one diagnostic. */
    public DiagnosticException(Diagnostic diagnostic) {
        this(List.of(diagnostic));
    }

    /** Carries everything that one run found. */
    public DiagnosticException(List<Diagnostic> diagnostics) {
        super(summary(diagnostics));
        this.diagnostics = List.copyOf(diagnostics);
    }

    /** Returns the errors, and the warnings found with them. */
    public List<Diagnostic> diagnostics() {
        return diagnostics;
    }

    private static String summary(List<Diagnostic> diagnostics) {
        String shown = diagnostics.stream()
                .limit(SHOWN_IN_MESSAGE)
                .map(Diagnostic::toString)
                .collect(Collectors.joining("\n"));
        int more = diagnostics.size() - SHOWN_IN_MESSAGE;
        return more > 0 ? shown + "\nand " + more + " more" : shown;
    }
}
