package dev.quintet.rado.trigger;

import dev.quintet.diagnostics.Limits;
import dev.quintet.rado.play.Interpreter;
import dev.quintet.rado.program.Expr;
import dev.quintet.rado.program.Program;
import dev.quintet.rado.program.Trigger;
import dev.quintet.rado.support.Budget;
import dev.quintet.rado.support.Findings;
import java.util.List;
import java.util.function.Consumer;

/** The triggers of a program do not link, and at every possible event their order is settled wherever it matters. */
public final class TriggerCheck {
    private TriggerCheck() {}

    /**
     * Returns the program with {@link Trigger#onlyRequires()} filled in.
     *
     * @param consulted hears of each constant expression whose value has a say
     */
    public static Program run(Program draft, Consumer<Expr> consulted, Findings findings, Limits limits) {
        if (draft.triggers().isEmpty()) {
            return draft;
        }
        Budget budget = new Budget(limits);
        Known known = new Known(draft, budget, consulted);
        EffectAnalysis analysis = new EffectAnalysis(draft, budget, known, false);
        List<Effects> effects =
                draft.triggers().stream().map(it -> analysis.of(it.body())).toList();
        Program program = draft.withTriggers(draft.triggers().stream()
                .map(it -> it.withOnlyRequires(!effects.get(it.index()).alters()))
                .toList());
        EventCheck check = new EventCheck(program, effects, findings, budget);
        for (Trigger trigger : program.triggers()) {
            Effects own = effects.get(trigger.index());
            own.moves()
                    .written()
                    .filter(link -> !own.unknown())
                    .ifPresent(link -> findings.add(Interpreter.linkInTrigger(trigger, link)));
            check.checkStatements(trigger);
        }
        PossibleEvents events = new PossibleEvents(program, budget, check::check);
        long onActions = program.triggers().stream()
                .filter(it -> it.on() == Trigger.On.ACTION)
                .count();
        if (onActions > 1) {
            events.ofActions();
        }
        if (program.triggers().size() - onActions > 1) {
            events.ofLinks(new EffectAnalysis(program, budget, known, true));
        }
        return program;
    }
}
