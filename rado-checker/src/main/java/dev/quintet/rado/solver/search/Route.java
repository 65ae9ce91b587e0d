package dev.quintet.rado.solver.search;

import dev.quintet.rado.solver.rules.Board;
import dev.quintet.rado.solver.rules.Rule;
import dev.quintet.rado.solver.term.Boxes;
import dev.quintet.rado.solver.term.Snapshot;
import dev.quintet.rado.solver.term.Valuation;
import org.jspecify.annotations.Nullable;

/** The way to a goal that a search found. Each use works on a state of its own, so threads can share it. */
public final class Route implements Itinerary {
    private final Board board;
    private final int node;
    private final Snapshot start;
    private final Boxes boxes;
    private final Goal goal;
    private final @Nullable Trail trail;
    private final Rule last;

    Route(Machine machine, int node, Snapshot start, Goal goal, @Nullable Trail trail, Move finish) {
        this.board = machine.board();
        this.node = node;
        this.start = start;
        this.boxes = machine.values().boxes();
        this.goal = goal;
        this.trail = trail;
        this.last = finish.rule();
    }

    /** Returns the rule that meets the goal. */
    public Rule last() {
        return last;
    }

    @Override
    public void guide(Traveller traveller) {
        guide(traveller, false);
    }

    @Override
    public Itinerary trimmed() {
        return traveller -> guide(traveller, true);
    }

    private void guide(Traveller traveller, boolean trim) {
        Allowance allowance = Allowance.unlimited();
        Machine machine = new Machine(board, new Valuation(start, boxes.copy(allowance)), goal, allowance);
        Planner planner = new Planner(machine, goal, node, Trail.inOrder(trail));
        if (trim) {
            planner.trim();
        }
        machine.values().restore(start);
        new Walker(machine, node, traveller).follow(planner.stages());
    }
}
