package dev.quintet.rado;

import dev.quintet.diagnostics.DiagnosticException;
import dev.quintet.rado.solver.Narrator;
import dev.quintet.rado.solver.Queries.Finding;
import java.util.List;

/** Whether a game can be won, and how. Immutable. */
public final class Solution {
    private final Finding finding;
    private final Narrator narrator;

    /** The answer. */
    public enum Verdict {
        /** Some sequence of actions leads to victory. */
        WINNABLE,
        /** None does. */
        UNWINNABLE,
        /** The search passed its limit. */
        UNKNOWN
    }

    Solution(Finding finding, Narrator narrator) {
        this.finding = finding;
        this.narrator = narrator;
    }

    /** Returns the answer. */
    public Verdict verdict() {
        return finding.choose(Verdict.WINNABLE, Verdict.UNWINNABLE, Verdict.UNKNOWN);
    }

    /**
     * Works out the paths of actions that win, or returns none if the game is not known to be winnable. They need not
     * be the fewest. This costs more than the verdict did, and is not kept.
     *
     * @throws DiagnosticException if they pass the limit on output
     */
    public List<String> steps() {
        return finding.play().map(narrator::steps).orElse(List.of());
    }

    /**
     * Returns the answer for people, with a playthrough that leaves out the errands which the win does not need.
     *
     * @throws DiagnosticException if that passes the limit on output
     */
    public String text() {
        String verdict = finding.choose(
                "Winnable: the game can be won like this.",
                "Unwinnable: no sequence of actions leads to victory.",
                "Unknown: the search reached its limit.");
        return narrator.report(verdict, finding);
    }
}
