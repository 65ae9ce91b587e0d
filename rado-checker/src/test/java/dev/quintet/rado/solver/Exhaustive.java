package dev.quintet.rado.solver;

import dev.quintet.diagnostics.DiagnosticException;
import dev.quintet.diagnostics.Limits;
import dev.quintet.rado.play.Interpreter;
import dev.quintet.rado.program.Action;
import dev.quintet.rado.program.Draw;
import dev.quintet.rado.program.Outcome;
import dev.quintet.rado.program.Program;
import dev.quintet.rado.program.State;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The oracle: every action in every state, by the plain interpreter, with no reduction at all. */
final class Exhaustive {
    final BitSet nodes = new BitSet();
    final BitSet actions = new BitSet();
    private final Map<State, List<State>> predecessors = new HashMap<>();
    private final Set<State> winnable = new HashSet<>();
    private final Deque<State> pending = new ArrayDeque<>();
    private boolean panics;

    Exhaustive(Draw draw, State start, int mostStates) {
        predecessors.put(start, new ArrayList<>());
        pending.add(start);
        while (!pending.isEmpty() && predecessors.size() <= mostStates) {
            expand(draw, pending.remove());
        }
        Deque<State> winning = new ArrayDeque<>(winnable);
        while (!winning.isEmpty()) {
            predecessors.get(winning.remove()).stream().filter(winnable::add).forEach(winning::add);
        }
    }

    boolean isComplete() {
        return pending.isEmpty();
    }

    boolean panics() {
        return panics;
    }

    boolean canWinFrom(State state) {
        return winnable.contains(state);
    }

    boolean canGetStuck() {
        return predecessors.keySet().stream().anyMatch(this::isStuck);
    }

    boolean isStuck(State state) {
        return state.outcome() == Outcome.PLAYING && !winnable.contains(state);
    }

    private void expand(Draw draw, State state) {
        nodes.set(state.node());
        if (state.outcome() == Outcome.VICTORY) {
            winnable.add(state);
        }
        Program program = draw.program();
        List<Action> available = program.actionsAt(program.nodes().get(state.node()));
        for (Action action : state.outcome() == Outcome.PLAYING ? available : List.<Action>of()) {
            try {
                Interpreter.Attempt attempt = Interpreter.perform(draw, state, action, Limits.standard());
                if (attempt.succeeded()) {
                    actions.set(action.index());
                }
                if (predecessors.putIfAbsent(attempt.state(), new ArrayList<>()) == null) {
                    pending.add(attempt.state());
                }
                predecessors.get(attempt.state()).add(state);
            } catch (DiagnosticException panic) {
                panics = true;
            }
        }
    }
}
