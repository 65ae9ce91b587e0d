package dev.quintet.rado.solver.stuck;

import dev.quintet.rado.solver.term.Term;
import java.util.List;

/**
 * A move from one position to another. Its guard and gains concern the soft part of the state alone.
 *
 * @param to a position, or {@link #VICTORY}
 */
record Edge(int number, int from, int to, int action, Term guard, List<Gain> gains) {
    static final int VICTORY = -1;

    boolean wins() {
        return to == VICTORY;
    }
}
