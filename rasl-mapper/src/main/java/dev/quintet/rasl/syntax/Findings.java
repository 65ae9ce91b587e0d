package dev.quintet.rasl.syntax;

import dev.quintet.diagnostics.Diagnostic;
import java.util.ArrayList;
import java.util.List;

/** The diagnostics of one pass over a definition, up to a number that memory can hold for any input. */
public final class Findings {
    private static final int MOST_OF_A_SEVERITY = 10_000;

    private final List<Diagnostic> kept = new ArrayList<>();
    private int errors;
    private int warnings;

    public void add(Diagnostic finding) {
        int number = finding.isError() ? ++errors : ++warnings;
        if (number <= MOST_OF_A_SEVERITY) {
            kept.add(finding);
        } else if (number == MOST_OF_A_SEVERITY + 1) {
            kept.add(finding.withHint("there are over " + MOST_OF_A_SEVERITY + " of these, and no more are shown"));
        }
    }

    /** Returns how many errors there were, kept or not. */
    public int errors() {
        return errors;
    }

    public List<Diagnostic> list() {
        return List.copyOf(kept);
    }
}
