package dev.quintet.rado.play;

import static dev.quintet.diagnostics.Wording.quote;

import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.diagnostics.DiagnosticException;
import dev.quintet.diagnostics.Limits;
import dev.quintet.diagnostics.Span;
import dev.quintet.rado.program.Action;
import dev.quintet.rado.program.Draw;
import dev.quintet.rado.program.Expr;
import dev.quintet.rado.program.Node;
import dev.quintet.rado.program.Outcome;
import dev.quintet.rado.program.Program;
import dev.quintet.rado.program.State;
import dev.quintet.rado.program.Step;
import dev.quintet.rado.program.Trigger;
import dev.quintet.rado.program.Value;
import dev.quintet.rado.support.Budget;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Performs one action, step by step as the language describes it. This is the reference for every faster way to play.
 */
public final class Interpreter {
    private final Program program;
    private final Action action;
    private final Budget budget;
    private final List<Value> variables;
    private final Evaluator evaluator;
    private Node at;
    private Outcome outcome = Outcome.PLAYING;
    private Optional<Step.Require> unmet = Optional.empty();
    private @Nullable Trigger firing;

    /**
     * What came of an action.
     *
     * @param state the state afterwards, which an action that failed may have changed too
     * @param unmet the requirement that failed the action, in itself or in a trigger
     */
    public record Attempt(State state, Optional<Step.Require> unmet) {
        /** An action that ends the game has succeeded. */
        public boolean succeeded() {
            return unmet.isEmpty();
        }
    }

    private Interpreter(Draw draw, State state, Action action, Limits limits) {
        this.program = draw.program();
        this.action = action;
        this.budget = new Budget(limits);
        this.variables = new ArrayList<>(state.variables());
        this.evaluator = new Evaluator(Environment.of(draw, variables), budget);
        this.at = program.nodes().get(state.node());
    }

    /**
     * Performs an action that is available in a game that has not ended.
     *
     * @throws DiagnosticException for a panic, a missing value, a link in a trigger, or a limit
     */
    public static Attempt perform(Draw draw, State state, Action action, Limits limits) {
        return new Interpreter(draw, state, action, limits).perform();
    }

    private Attempt perform() {
        if (fire(program.actionTriggers(action, at))) {
            run(action.body(), List.of());
        }
        return new Attempt(new State(at.index(), variables, outcome), unmet);
    }

    /** Like the methods below, tells whether to go on: not after a false requirement or the end of the game. */
    private boolean run(Expr.Perform perform, List<Value> arguments) {
        for (Step step : perform.steps()) {
            if (!budget.descend(step.span(), () -> run(step, arguments))) {
                if (!perform.sub() || outcome != Outcome.PLAYING) {
                    return false;
                }
                unmet = Optional.empty();
                break;
            }
        }
        return true;
    }

    private boolean run(Step step, List<Value> arguments) {
        if (step instanceof Step.Require require) {
            unmet = evaluator.holds(require.condition(), arguments) ? Optional.empty() : Optional.of(require);
            return unmet.isEmpty();
        } else if (step instanceof Step.Assign assign) {
            Value.Reference target = (Value.Reference) evaluator.evaluate(assign.target(), arguments);
            variables.set(target.variable(), evaluator.evaluate(assign.value(), arguments));
            return true;
        } else if (step instanceof Step.Link link) {
            return link(link, (Value.Place) evaluator.evaluate(link.target(), arguments));
        } else if (step instanceof Step.Run run) {
            return run.action() instanceof Expr.Perform nested
                    ? run(nested, arguments)
                    : call(evaluator.evaluate(run.action(), arguments), step.span());
        }
        outcome = ((Step.End) step).outcome();
        return false;
    }

    private boolean call(Value called, Span from) {
        Value.Closure closure = called instanceof Value.Declared declared
                ? new Value.Closure(program.actions().get(declared.action()).body(), List.of())
                : (Value.Closure) called;
        return evaluator.asCall(from, () -> run(closure.perform(), closure.arguments()));
    }

    private boolean link(Step.Link link, Value.Place target) {
        if (firing != null) {
            throw new DiagnosticException(linkInTrigger(firing, link.span()));
        }
        Node to = program.nodes().get(target.node());
        if (!fire(program.linkTriggers(action, at, to))) {
            return false;
        }
        at = to;
        return true;
    }

    private boolean fire(List<Trigger> triggers) {
        boolean goOn = true;
        for (int i = 0; goOn && i < triggers.size(); i++) {
            firing = triggers.get(i);
            goOn = run(firing.body(), List.of());
        }
        firing = null;
        return goOn;
    }

    /** Makes the error that the compiler gives too, where it can see the link without a model. */
    public static Diagnostic linkInTrigger(Trigger trigger, Span link) {
        String message = "the trigger " + quote(trigger.path()) + " can move the player, which only an action may do";
        return Diagnostic.error("rado/link-in-trigger", trigger.span(), message)
                .withRelated(link, "it reaches this `link`");
    }
}
