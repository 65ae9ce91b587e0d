package dev.quintet.rado.solver;

import dev.quintet.diagnostics.DiagnosticException;
import dev.quintet.diagnostics.Limit;
import dev.quintet.rado.play.Interpreter;
import dev.quintet.rado.program.Action;
import dev.quintet.rado.program.Draw;
import dev.quintet.rado.program.State;
import dev.quintet.rado.solver.lower.Rulebook;
import dev.quintet.rado.solver.rules.Board;
import dev.quintet.rado.solver.rules.Ending;
import dev.quintet.rado.solver.rules.Idioms;
import dev.quintet.rado.solver.rules.Ladders;
import dev.quintet.rado.solver.rules.Rule;
import dev.quintet.rado.solver.search.Allowance;
import dev.quintet.rado.solver.search.Goal;
import dev.quintet.rado.solver.search.Itinerary;
import dev.quintet.rado.solver.search.Machine;
import dev.quintet.rado.solver.search.Relaxation;
import dev.quintet.rado.solver.search.Route;
import dev.quintet.rado.solver.search.Search;
import dev.quintet.rado.solver.search.Survey;
import dev.quintet.rado.solver.stuck.Playouts;
import dev.quintet.rado.solver.stuck.Traps;
import dev.quintet.rado.solver.term.Bounds;
import dev.quintet.rado.solver.term.Boxes;
import dev.quintet.rado.solver.term.Snapshot;
import dev.quintet.rado.solver.term.Terms;
import dev.quintet.rado.solver.term.Valuation;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** The questions about one model from one state. Each throws a {@link DiagnosticException} if it meets a panic. */
public final class Queries {
    private static final long STATES_OF_SHORT_PROOF = 50_000;
    private static final long STATES_OF_PLAYOUTS = 200_000;

    private final Rulebook rulebook;
    private final Draw draw;
    private final State start;
    private final Snapshot firstValues;
    private final Boxes firstBoxes;
    private final Ladders ladders;
    private final Board board;

    /** The rules over the game's own variables, which are what the requirements in the source speak of. */
    private final Board asWritten;

    /** What a search for some play came to: the play, or that there is none, or no answer within the limit. */
    public record Finding(boolean isDecided, Optional<Itinerary> play) {
        static final Finding UNDECIDED = new Finding(false, Optional.empty());

        public <T> T choose(T ifFound, T ifNone, T ifUndecided) {
            return play.isPresent() ? ifFound : isDecided ? ifNone : ifUndecided;
        }
    }

    /** The nodes in reach and the actions that can succeed, by index. If this is not complete there may be more. */
    public record Sightings(boolean isComplete, BitSet nodes, BitSet actions) {}

    /** Throws {@code rado/missing-value} if the model leaves out a random variable. */
    public Queries(Rulebook rulebook, Draw draw, State start) {
        if (draw.values().contains(Optional.empty())) {
            throw new DiagnosticException(draw.missing());
        }
        this.rulebook = rulebook;
        this.draw = draw;
        this.start = start;
        Valuation encoded = rulebook.valuation(start.variables(), Allowance.unlimited());
        firstValues = encoded.snapshot();
        firstBoxes = encoded.boxes();
        asWritten = Idioms.respell(rulebook.board(draw), valuesAsWritten(Allowance.unlimited()));
        ladders = new Ladders(asWritten, valuesAsWritten(Allowance.unlimited()));
        board = ladders.board();
    }

    public Finding solve() {
        return search(Goal.VICTORY);
    }

    public Finding routeTo(int node) {
        return node == start.node() ? new Finding(true, Optional.of(Itinerary.EMPTY)) : search(Goal.arrivalAt(node));
    }

    public Finding stuck() {
        boolean isFreeOfPanics = !board.mayPanic() || search(Goal.PANIC).isDecided();
        Finding finding = findTrap();
        return isFreeOfPanics || finding.play().isPresent() ? finding : Finding.UNDECIDED;
    }

    public Sightings reach() {
        Survey survey = new Survey();
        boolean isComplete = run(survey);
        return new Sightings(isComplete, survey.nodes(), survey.actions());
    }

    /** Returns what bars the way to a node that is out of reach. */
    public List<Barriers.Barrier> barriersBefore(int node) {
        Survey survey = new Survey();
        run(survey);
        return new Barriers(
                        rulebook.program(),
                        asWritten,
                        rulebook.signposts(draw),
                        survey,
                        attainable(survey),
                        rulebook.slotCount())
                .before(node);
    }

    /** Most games are settled by a short proof. Before a long one, it pays to try two cheap ways. */
    private Finding findTrap() {
        Function<Allowance, Optional<Itinerary>> proof =
                allowance -> new Traps(board, start.node(), values(allowance), allowance).find();
        long limit = rulebook.limits().get(Limit.STATES);
        Finding quick = within(Math.min(limit, STATES_OF_SHORT_PROOF), proof);
        if (quick.isDecided()) {
            return quick;
        }
        Finding careless = within(
                Math.min(limit, STATES_OF_PLAYOUTS),
                allowance -> new Playouts(board, start.node(), values(allowance), allowance).find());
        if (careless.play().isPresent()) {
            return careless;
        }
        Finding listed = within(
                Math.min(limit, STATES_OF_SHORT_PROOF),
                allowance -> new Traps(board, start.node(), values(allowance), allowance).findExhaustively());
        return listed.isDecided() || limit <= STATES_OF_SHORT_PROOF ? listed : within(proof);
    }

    private boolean run(Survey survey) {
        Finding finding = within(allowance -> {
            survey.run(board, start.node(), values(allowance), allowance);
            return Optional.empty();
        });
        if (survey.metPanic()) {
            search(Goal.PANIC); // This finds a play that panics, and throws.
            return false;
        }
        return finding.isDecided();
    }

    /** Bounds the states in reach by the easier game, kept to what the survey saw. */
    private Bounds attainable(Survey survey) {
        Allowance allowance = Allowance.unlimited();
        Machine machine = new Machine(asWritten, valuesAsWritten(allowance), rule -> true, allowance);
        Relaxation easier = new Relaxation(machine);
        easier.allowOnly(rule -> (!rule.moves() || survey.nodes().get(rule.destination()))
                && (survey.actions().get(rule.action()) || mayFail(rule)));
        easier.run(start.node());
        return slot -> machine.stakes().isLive(slot)
                ? easier.of(slot)
                : machine.stakes().habits().range(slot);
    }

    private static boolean mayFail(Rule rule) {
        return rule.isOpaque() || !rule.succeeds().equals(Terms.TRUE);
    }

    private Finding search(Goal goal) {
        return within(allowance -> {
            Machine machine = new Machine(board, values(allowance), goal, allowance);
            return new Search(machine, start.node(), goal).run().map(this::unlessItPanics);
        });
    }

    /** Has the interpreter play a route that ends in a panic, so that the error is the very one that play gives. */
    private Itinerary unlessItPanics(Route route) {
        if (route.last().ending() != Ending.PANIC) {
            return route;
        }
        List<Action> steps = new ArrayList<>();
        route.guide((action, from, to) -> steps.add(rulebook.program().actions().get(action)));
        State state = start;
        for (Action step : steps) {
            state = Interpreter.perform(draw, state, step, rulebook.limits()).state();
        }
        throw new IllegalStateException("the interpreter did not panic where the rules do");
    }

    private Finding within(Function<Allowance, Optional<Itinerary>> search) {
        return within(rulebook.limits().get(Limit.STATES), search);
    }

    private Finding within(long states, Function<Allowance, Optional<Itinerary>> search) {
        try (Allowance allowance = Allowance.of(states, board.size())) {
            return new Finding(true, search.apply(allowance));
        } catch (Allowance.Spent spent) {
            return Finding.UNDECIDED;
        }
    }

    private Valuation values(Allowance allowance) {
        return ladders.recode(valuesAsWritten(allowance));
    }

    private Valuation valuesAsWritten(Allowance allowance) {
        return new Valuation(firstValues, firstBoxes.copy(allowance));
    }
}
