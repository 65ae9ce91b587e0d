package dev.quintet.rado.solver.search;

import dev.quintet.rado.solver.rules.Board;
import dev.quintet.rado.solver.rules.Ending;
import dev.quintet.rado.solver.rules.Rule;
import dev.quintet.rado.solver.term.Snapshot;
import dev.quintet.rado.solver.term.Terms;
import dev.quintet.rado.solver.term.Valuation;
import java.util.BitSet;

/**
 * Finds every node that can be reached and every action that can succeed. Whatever has not been seen yet is a goal.
 * Each sighting leaves less at stake, so from time to time the search starts afresh with stronger reductions.
 */
public final class Survey implements Goal {
    private static final int FIRST_PATIENCE = 8;

    private final BitSet nodes = new BitSet();
    private final BitSet actions = new BitSet();
    private int sightings;
    private boolean metPanic;

    /** Searches to the end, or to a panic. If the allowance runs out, what has been seen so far stands. */
    public void run(Board board, int node, Valuation values, Allowance allowance) {
        nodes.set(node);
        Snapshot start = values.snapshot();
        boolean isOver = false;
        for (long patience = FIRST_PATIENCE; !isOver; patience *= 2) {
            values.restore(start);
            int before = sightings;
            Search search = new Search(new Machine(board, values, this, allowance), node, this);
            while (!isOver && sightings == before) {
                isOver = search.advance(patience);
            }
        }
    }

    public BitSet nodes() {
        return nodes;
    }

    public BitSet actions() {
        return actions;
    }

    public boolean metPanic() {
        return metPanic;
    }

    @Override
    public boolean wants(Rule rule) {
        return rule.ending() == Ending.PANIC || (rule.moves() && !nodes.get(rule.destination()));
    }

    @Override
    public boolean wantsSuccess(Rule rule) {
        return !actions.get(rule.action()) && !rule.succeeds().equals(Terms.FALSE);
    }

    @Override
    public boolean meet(Rule rule, boolean succeeds) {
        if (rule.moves()) {
            sight(nodes, rule.destination());
        }
        if (succeeds) {
            sight(actions, rule.action());
        }
        metPanic |= rule.ending() == Ending.PANIC;
        return metPanic;
    }

    private void sight(BitSet seen, int index) {
        sightings += seen.get(index) ? 0 : 1;
        seen.set(index);
    }
}
