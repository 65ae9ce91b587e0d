package dev.quintet.rado;

import dev.quintet.diagnostics.Limits;
import dev.quintet.rado.play.Interpreter;
import dev.quintet.rado.program.Action;
import dev.quintet.rado.program.Outcome;
import dev.quintet.rado.program.Program;
import dev.quintet.rado.program.State;
import dev.quintet.rado.program.Value;
import java.util.ArrayList;
import java.util.List;

/**
 * The solver's baseline: performs every action at every reached node with the plain interpreter, again and again, until
 * nothing changes. That is right only for a game in which the player can always get back and nothing ever hurts.
 *
 * <p>It is in this package because the interpreter is not part of the API.
 */
public final class PlainSweep {
    private final Program program;
    private final List<List<Action>> actionsByNode;

    public PlainSweep(Game game) {
        program = game.program();
        actionsByNode = program.nodes().stream().map(program::actionsAt).toList();
    }

    public boolean wins(Model model) {
        State start = State.initial(program);
        List<Value> variables = start.variables();
        List<Integer> reached = new ArrayList<>(List.of(start.node()));
        boolean[] isReached = new boolean[actionsByNode.size()];
        isReached[start.node()] = true;
        for (boolean changed = true; changed; ) {
            List<Value> before = variables;
            for (int i = 0; i < reached.size(); i++) {
                for (Action action : actionsByNode.get(reached.get(i))) {
                    State state = new State(reached.get(i), variables, Outcome.PLAYING);
                    State after = Interpreter.perform(model.draw(), state, action, Limits.standard())
                            .state();
                    if (after.outcome() == Outcome.VICTORY) {
                        return true;
                    }
                    variables = after.variables();
                    if (!isReached[after.node()]) {
                        isReached[after.node()] = true;
                        reached.add(after.node());
                    }
                }
            }
            changed = !variables.equals(before);
        }
        return false;
    }
}
