package dev.quintet.diagnostics.antlr;

import java.util.Arrays;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import org.antlr.v4.runtime.Lexer;
import org.antlr.v4.runtime.atn.ATN;
import org.antlr.v4.runtime.atn.ATNState;
import org.antlr.v4.runtime.atn.LexerATNSimulator;
import org.antlr.v4.runtime.atn.PredictionContextCache;
import org.antlr.v4.runtime.dfa.DFA;
import org.antlr.v4.runtime.dfa.DFAState;
import org.antlr.v4.runtime.misc.Interval;
import org.antlr.v4.runtime.misc.IntervalSet;
import org.jspecify.annotations.Nullable;

/**
 * A lexer's simulator that also remembers its steps on characters beyond ASCII. ANTLR's own works each of those out
 * anew, which makes text in other scripts many times slower. Here each run of code points that the grammar cannot tell
 * apart has one edge, after the ASCII ones.
 */
final class WideLexerSimulator extends LexerATNSimulator {
    private static final int FIRST_WIDE = MAX_DFA_EDGE + 1;

    private final int[] runStarts;

    WideLexerSimulator(Lexer lexer, DFA[] decisions, PredictionContextCache contexts, int[] runStarts) {
        super(lexer, lexer.getATN(), decisions, contexts);
        this.runStarts = runStarts;
    }

    /** Returns, in order, the code points beyond ASCII at which some set in the grammar starts or stops. */
    static int[] runStarts(ATN atn) {
        SortedSet<Integer> starts = new TreeSet<>(List.of(FIRST_WIDE));
        for (ATNState state : atn.states) {
            for (int i = 0; state != null && i < state.getNumberOfTransitions(); i++) {
                IntervalSet set = state.transition(i).label();
                for (Interval run : set == null ? List.<Interval>of() : set.getIntervals()) {
                    starts.add(Math.max(FIRST_WIDE, run.a));
                    starts.add(Math.max(FIRST_WIDE, run.b + 1));
                }
            }
        }
        return starts.stream().mapToInt(Integer::intValue).toArray();
    }

    @Override
    protected @Nullable DFAState getExistingTargetState(DFAState from, int character) {
        DFAState[] edges = from.edges;
        int edge = character < FIRST_WIDE ? character : wideEdge(character);
        return edges != null && edge >= 0 && edge < edges.length ? edges[edge] : null;
    }

    @Override
    protected void addDFAEdge(DFAState from, int character, DFAState to) {
        if (character < FIRST_WIDE) {
            super.addDFAEdge(from, character, to);
            return;
        }
        synchronized (from) {
            int size = FIRST_WIDE + runStarts.length;
            if (from.edges == null || from.edges.length < size) {
                from.edges = from.edges == null ? new DFAState[size] : Arrays.copyOf(from.edges, size);
            }
            from.edges[wideEdge(character)] = to;
        }
    }

    private int wideEdge(int character) {
        int found = Arrays.binarySearch(runStarts, character);
        return FIRST_WIDE + (found >= 0 ? found : -found - 2);
    }
}
