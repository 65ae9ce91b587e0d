package dev.quintet.rado.types;

import dev.quintet.diagnostics.Limits;
import dev.quintet.diagnostics.Span;
import dev.quintet.rado.names.Body;
import dev.quintet.rado.support.Budget;
import dev.quintet.rado.support.Findings;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What the inferences of one run share, and what they put off until all else is known. */
final class Session {
    final Findings findings;
    final Budget budget;
    final Unifier unifier;
    final Map<Body, Notes> notes = new HashMap<>();
    private final List<Waiting> waiting = new ArrayList<>();
    private final List<Runnable> lastChecks = new ArrayList<>();

    private record Waiting(Type type, Span span, Runnable work) {}

    Session(Findings findings, Limits limits) {
        this.findings = findings;
        this.budget = new Budget(limits);
        this.unifier = new Unifier(findings, budget);
    }

    Notes notesOn(Body body) {
        return notes.computeIfAbsent(body, key -> new Notes());
    }

    /** Puts work off until a use elsewhere has given an unknown type its shape. */
    void onceKnown(Type type, Span span, Runnable work) {
        waiting.add(new Waiting(type, span, work));
    }

    void atTheEnd(Runnable check) {
        lastChecks.add(check);
    }

    void finish() {
        for (int before = -1; before != waiting.size(); ) {
            before = waiting.size();
            waiting.removeIf(this::tryAgain);
        }
        if (!findings.hasErrors()) {
            waiting.stream()
                    .findFirst()
                    .ifPresent(it -> unifier.mismatch(it.span(), "nothing shows which tuple this is; write its type"));
        }
        unifier.settleNumbers();
        lastChecks.forEach(Runnable::run);
    }

    private boolean tryAgain(Waiting item) {
        budget.spend(1, item.span());
        boolean known = !(item.type().actual() instanceof Type.Unknown);
        if (known) {
            item.work().run();
        }
        return known;
    }
}
