package dev.quintet.rado.solver.lower;

import dev.quintet.diagnostics.DiagnosticException;
import dev.quintet.diagnostics.Limit;
import dev.quintet.diagnostics.Limits;
import dev.quintet.rado.play.Interpreter;
import dev.quintet.rado.program.Action;
import dev.quintet.rado.program.Draw;
import dev.quintet.rado.program.Outcome;
import dev.quintet.rado.program.State;
import dev.quintet.rado.program.Value;
import dev.quintet.rado.solver.rules.Board;
import dev.quintet.rado.solver.rules.Change;
import dev.quintet.rado.solver.rules.Ending;
import dev.quintet.rado.solver.rules.Rule;
import dev.quintet.rado.solver.term.Meter;
import dev.quintet.rado.solver.term.Terms;
import dev.quintet.rado.solver.term.Valuation;
import java.util.ArrayList;
import java.util.List;

/** Has the plain interpreter run an action in one state, and reports the difference as a rule. */
record InterpretingReferee(Context context, Draw draw) implements Board.Referee {
    private static final long FIRST_STEPS = 200;
    private static final int GROWTH = 8;

    @Override
    public Rule interpret(int node, int action, Valuation values, Meter meter) {
        meter.work(2L * values.size());
        State before = new State(node, context.layout().decode(values), Outcome.PLAYING);
        Interpreter.Attempt attempt =
                perform(before, context.program().actions().get(action), meter);
        State after = attempt.state();
        Ending ending = switch (after.outcome()) {
            case PLAYING -> Ending.NONE;
            case VICTORY -> Ending.VICTORY;
            case FAILURE -> Ending.FAILURE;
        };
        List<Change> changes = ending == Ending.NONE ? difference(before, after) : List.of();
        int destination = after.node() == node ? Rule.STAY : after.node();
        return new Rule(action, Terms.TRUE, changes, destination, ending, Terms.of(attempt.succeeded()));
    }

    /** Tries ever higher step limits, which is how the meter learns what a run costs before it is too late. */
    private Interpreter.Attempt perform(State state, Action action, Meter meter) {
        Limits limits = context.limits();
        for (long steps = FIRST_STEPS; steps < limits.get(Limit.STEPS) / GROWTH; steps *= GROWTH) {
            meter.work(steps / 2);
            try {
                return Interpreter.perform(draw, state, action, limits.with(Limit.STEPS, steps));
            } catch (DiagnosticException stopped) {
                if (!stopped.diagnostics().get(0).code().equals(Limit.STEPS.code())) {
                    throw stopped;
                }
            }
        }
        return Interpreter.perform(draw, state, action, limits);
    }

    private List<Change> difference(State before, State after) {
        List<Value> old = Layout.leaves(before.variables());
        List<Value> current = Layout.leaves(after.variables());
        List<Change> changes = new ArrayList<>();
        for (int slot = 0; slot < old.size(); slot++) {
            if (!old.get(slot).equals(current.get(slot))) {
                changes.add(Change.assign(slot, context.layout().term(current.get(slot))));
            }
        }
        return changes;
    }
}
