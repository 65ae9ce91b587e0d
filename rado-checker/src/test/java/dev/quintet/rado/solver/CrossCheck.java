package dev.quintet.rado.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.quintet.diagnostics.DiagnosticException;
import dev.quintet.diagnostics.Limit;
import dev.quintet.diagnostics.Limits;
import dev.quintet.rado.play.Interpreter;
import dev.quintet.rado.program.Action;
import dev.quintet.rado.program.Draw;
import dev.quintet.rado.program.Outcome;
import dev.quintet.rado.program.Program;
import dev.quintet.rado.program.Rational;
import dev.quintet.rado.program.State;
import dev.quintet.rado.program.Value;
import dev.quintet.rado.solver.Queries.Finding;
import dev.quintet.rado.solver.Queries.Sightings;
import dev.quintet.rado.solver.lower.Rulebook;
import dev.quintet.rado.solver.search.Allowance;
import dev.quintet.rado.solver.search.Itinerary;
import dev.quintet.rado.solver.stuck.Playouts;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Holds every query about one model to the answer of the exhaustive search, and replays every play. */
final class CrossCheck {
    private static final int MOST_STATES = 1_500;

    private final Draw draw;
    private final Program program;
    private final State start;
    private final Exhaustive oracle;
    private final Queries queries;

    /** What kind of game a check turned out to be about. */
    enum Kind {
        TOO_LARGE,
        PANICS,
        UNWINNABLE,
        CAN_GET_STUCK,
        SAFE
    }

    CrossCheck(Draw draw, State start) {
        this.draw = draw;
        this.program = draw.program();
        this.start = start;
        oracle = new Exhaustive(draw, start, MOST_STATES);
        Limits limits = Limits.standard().with(Limit.STATES, oracle.isComplete() ? 200_000 : 300);
        queries = new Queries(new Rulebook(program, limits), draw, start);
    }

    /** Returns a state such as a tracker might give: at any node, with some variables changed. */
    static State shaken(Draw draw, Random random) {
        List<Value> values = new ArrayList<>(State.initial(draw.program()).variables());
        values.replaceAll(value -> {
            if (random.nextInt(5) > 0) {
                return value;
            }
            return value instanceof Value.Bool
                    ? Value.Bool.of(random.nextBoolean())
                    : value instanceof Rational ? Rational.of(random.nextInt(4)) : value;
        });
        return new State(random.nextInt(draw.program().nodes().size()), values, Outcome.PLAYING);
    }

    Kind run() {
        if (oracle.isComplete() && oracle.panics()) {
            assertThatThrownBy(queries::reach).isInstanceOf(DiagnosticException.class);
            assertThatThrownBy(queries::stuck).isInstanceOf(DiagnosticException.class);
            return Kind.PANICS;
        } else if (!oracle.isComplete()) {
            checkAgainstPart();
            return Kind.TOO_LARGE;
        }
        checkSolve();
        checkReach();
        checkStuck();
        if (oracle.canGetStuck()) {
            checkPlayouts();
        }
        return !oracle.canWinFrom(start) ? Kind.UNWINNABLE : oracle.canGetStuck() ? Kind.CAN_GET_STUCK : Kind.SAFE;
    }

    private void checkSolve() {
        Finding win = queries.solve();
        assertThat(win.isDecided()).as("solve is decided").isTrue();
        assertThat(win.play().isPresent()).as("winnable").isEqualTo(oracle.canWinFrom(start));
        win.play().ifPresent(this::checkWin);
    }

    private void checkWin(Itinerary play) {
        assertThat(replay(play).outcome()).isEqualTo(Outcome.VICTORY);
        assertThat(replay(play.trimmed()).outcome()).isEqualTo(Outcome.VICTORY);
    }

    private void checkReach() {
        assertThat(queries.reach()).isEqualTo(new Sightings(true, oracle.nodes, oracle.actions));
        for (int node = 0; node < program.nodes().size(); node++) {
            Finding route = queries.routeTo(node);
            assertThat(route.isDecided()).as("why is decided").isTrue();
            assertThat(route.play().isPresent()).as("node %d is in reach", node).isEqualTo(oracle.nodes.get(node));
            if (route.play().isPresent()) {
                assertThat(replay(route.play().get()).node()).isEqualTo(node);
                assertThat(replay(route.play().get().trimmed()).node()).isEqualTo(node);
            } else {
                assertThat(queries.barriersBefore(node))
                        .allMatch(barrier -> oracle.nodes.get(barrier.at().index()));
            }
        }
    }

    private void checkStuck() {
        Finding trap = queries.stuck();
        assertThat(trap.isDecided()).as("stuck is decided").isTrue();
        assertThat(trap.play().isPresent()).as("can get stuck").isEqualTo(oracle.canGetStuck());
        trap.play()
                .ifPresent(play -> assertThat(oracle.isStuck(replay(play)))
                        .as("ends stuck")
                        .isTrue());
    }

    /** Small games never get as far as the playouts, so these are called directly. */
    private void checkPlayouts() {
        Rulebook rulebook = new Rulebook(program, Limits.standard());
        Allowance allowance = Allowance.unlimited();
        new Playouts(rulebook.board(draw), start.node(), rulebook.valuation(start.variables(), allowance), allowance)
                .find()
                .ifPresent(play -> assertThat(oracle.isStuck(replay(play)))
                        .as("careless play ends stuck")
                        .isTrue());
    }

    /** What a part of the states shows to be possible must never be denied. */
    private void checkAgainstPart() {
        try {
            Finding win = queries.solve();
            win.play().ifPresent(this::checkWin);
            assertThat(win.isDecided() && win.play().isEmpty() && oracle.canWinFrom(start))
                    .isFalse();
            Sightings reach = queries.reach();
            if (reach.isComplete()) {
                assertThat(oracle.nodes.stream()).allMatch(reach.nodes()::get);
                assertThat(oracle.actions.stream()).allMatch(reach.actions()::get);
            }
            queries.stuck()
                    .play()
                    .ifPresent(
                            play -> assertThat(oracle.canWinFrom(replay(play))).isFalse());
        } catch (DiagnosticException stopped) {
            assertThat(stopped.diagnostics().get(0).code()).isIn("rado/panic", "limit/depth");
        }
    }

    private State replay(Itinerary play) {
        List<State> states = new ArrayList<>(List.of(start));
        play.guide((index, from, to) -> {
            State state = states.get(states.size() - 1);
            Action action = program.actions().get(index);
            assertThat(state.outcome()).isEqualTo(Outcome.PLAYING);
            assertThat(state.node()).isEqualTo(from);
            assertThat(program.actionsAt(program.nodes().get(from))).anyMatch(it -> it.index() == index);
            states.add(
                    Interpreter.perform(draw, state, action, Limits.standard()).state());
            assertThat(states.get(states.size() - 1).node()).isEqualTo(to);
        });
        return states.get(states.size() - 1);
    }
}
