package dev.quintet.rauzy.limit;

import dev.quintet.diagnostics.DiagnosticException;
import dev.quintet.diagnostics.Limit;
import dev.quintet.diagnostics.Limits;
import dev.quintet.diagnostics.Span;

/** What one piece of work has left of a limit. */
public final class Budget {
    private final Limits limits;
    private final Limit limit;
    private final Span place;
    private final String complaint;
    private long left;

    public Budget(Limits limits, Limit limit, Span place, String complaint) {
        this.limits = limits;
        this.limit = limit;
        this.place = place;
        this.complaint = complaint;
        this.left = limits.get(limit);
    }

    /** Takes an amount, and throws {@link DiagnosticException} if there was not that much. */
    public void spend(long amount) {
        left -= amount;
        if (left < 0) {
            throw new DiagnosticException(limits.exceeded(limit, place, complaint));
        }
    }
}
