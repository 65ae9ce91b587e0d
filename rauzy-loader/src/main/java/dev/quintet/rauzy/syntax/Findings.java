package dev.quintet.rauzy.syntax;

import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.diagnostics.Source;
import dev.quintet.diagnostics.Suggestions;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The errors and warnings of one load. */
public final class Findings {
    // Two bytes of input can make an error, and an error takes hundreds.
    private static final int MOST_OF_A_SEVERITY = 100_000;

    private final List<Diagnostic> found = new ArrayList<>();
    private final Suggestions suggestions = new Suggestions();
    private int errors;
    private int warnings;

    public void add(Diagnostic diagnostic) {
        if ((diagnostic.isError() ? ++errors : ++warnings) <= MOST_OF_A_SEVERITY) {
            found.add(diagnostic);
        }
    }

    /** Returns the candidate that a name was likely meant to be. */
    public Optional<String> closest(String name, Iterable<String> candidates) {
        return suggestions.closest(name, candidates);
    }

    /** Returns those of the main file and then those of its library, each from top to bottom. */
    public List<Diagnostic> inOrder(Source main) {
        if (found.isEmpty()) {
            return List.of();
        }
        List<Diagnostic> sorted = new ArrayList<>(found);
        sorted.sort(Comparator.comparing((Diagnostic it) -> !it.span().source().equals(main))
                .thenComparingInt(it -> it.span().start()));
        int unlisted = errors + warnings - sorted.size();
        if (unlisted > 0) {
            String note = String.format(Locale.ROOT, "%,d more findings are not listed", unlisted);
            sorted.add(sorted.remove(sorted.size() - 1).withRelated(main.unplaced(), note));
        }
        return sorted;
    }
}
