package dev.quintet.rasl.syntax;

import dev.quintet.diagnostics.DiagnosticException;
import dev.quintet.diagnostics.Limit;
import dev.quintet.diagnostics.Limits;
import dev.quintet.diagnostics.Span;

/** Holds the model of a definition to the output limit, since it takes a hundred times the memory of its text. */
final class Room {
    private static final int SIZE_OF_A_PART = 48;

    private final Limits limits;
    private long partsLeft;

    Room(Limits limits) {
        // A lowered limit is meant for requests and answers.
        long most = Math.max(limits.get(Limit.OUTPUT), Limits.standard().get(Limit.OUTPUT));
        this.limits = limits.with(Limit.OUTPUT, most);
        this.partsLeft = most / SIZE_OF_A_PART;
    }

    /** Counts an item, and each key of its path. */
    void take(Item item) {
        partsLeft -= item instanceof Item.Leaf leaf && leaf.value() instanceof Value.Variable variable
                ? 1 + variable.path().size()
                : 1;
        if (partsLeft < 0) {
            Span place = item.span();
            throw new DiagnosticException(limits.exceeded(Limit.OUTPUT, place, "the definition is too large"));
        }
    }
}
