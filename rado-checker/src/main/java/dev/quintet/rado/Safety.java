package dev.quintet.rado;

import dev.quintet.diagnostics.DiagnosticException;
import dev.quintet.rado.solver.Narrator;
import dev.quintet.rado.solver.Queries.Finding;
import java.util.List;

/** Whether the player can get stuck, and how. Immutable. */
public final class Safety {
    private final Finding finding;
    private final Narrator narrator;

    /** The answer. */
    public enum Verdict {
        /** The game can be won from every state that play can lead to, short of failure. */
        SAFE,
        /** Some play, perhaps of no actions, leads to a state from which it cannot. */
        STUCK,
        /** The search passed its limit. */
        UNKNOWN
    }

    Safety(Finding finding, Narrator narrator) {
        this.finding = finding;
        this.narrator = narrator;
    }

    /** Returns the answer. */
    public Verdict verdict() {
        return finding.choose(Verdict.STUCK, Verdict.SAFE, Verdict.UNKNOWN);
    }

    /**
     * Returns the paths of actions after which the game cannot be won. There are none if it never could be.
     *
     * @throws DiagnosticException if they pass the limit on output
     */
    public List<String> steps() {
        return finding.play().map(narrator::steps).orElse(List.of());
    }

    /**
     * Returns the answer for people.
     *
     * @throws DiagnosticException if it passes the limit on output
     */
    public String text() {
        if (verdict() == Verdict.STUCK && steps().isEmpty()) {
            return "Stuck: the game cannot be won even from the start.\n";
        }
        String verdict = finding.choose(
                "Stuck: after these actions the game can no longer be won.",
                "Safe: whatever the player does, short of failure, the game can still be won.",
                "Unknown: the search reached its limit.");
        return narrator.report(verdict, finding);
    }
}
