package dev.quintet.rado.program;

import java.util.List;

/** A moment of play: the index of the player's node, and the dynamic variables by index. */
public record State(int node, List<Value> variables, Outcome outcome) {
    public State {
        variables = List.copyOf(variables);
    }

    /** Returns the state before the first action, or throws {@code rado/no-start}. */
    public static State initial(Program program) {
        List<Value> values = program.variables().stream().map(Variable::initial).toList();
        return new State(program.requireStart().index(), values, Outcome.PLAYING);
    }
}
