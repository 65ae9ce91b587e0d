package dev.quintet.rado;

import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.diagnostics.DiagnosticException;
import dev.quintet.diagnostics.Limit;
import dev.quintet.diagnostics.notation.Diagram;
import dev.quintet.rado.program.Variable;
import dev.quintet.rado.solver.GameMap;
import dev.quintet.rado.solver.lower.Rulebook;
import java.util.BitSet;

/**
 * Answers questions about the models of one game. Making a solver compiles the game to a compact form, so keep it for
 * as many models as there are. Thread-safe.
 *
 * <pre>{@code
 * Solver solver = Solver.of(game);
 * Solution solution = solver.solve(game.model(Map.of("Loot", "Key")).orThrow());
 * }</pre>
 *
 * <p>Every answer is exact. A search that passes the game's limit on states says that it does not know.
 */
public final class Solver {
    private final Game game;
    private final Rulebook rulebook;

    private Solver(Game game) {
        this.game = game;
        rulebook = new Rulebook(game.program(), game.limits());
    }

    /** Prepares to answer questions about a game. */
    public static Solver of(Game game) {
        return new Solver(game);
    }

    /**
     * Tells whether a model can be won from the start.
     *
     * @throws DiagnosticException as {@link Situation#solve()} does
     */
    public Solution solve(Model model) {
        return start(model).solve();
    }

    /**
     * Returns the start of a model, to ask about as it is or to change into a game in progress.
     *
     * @throws IllegalArgumentException if the model is of another game
     */
    public Situation start(Model model) {
        requireOwn(model);
        return new Situation(
                model,
                rulebook,
                game.program().start(),
                game.program().variables().stream().map(Variable::initial).toList());
    }

    /**
     * Draws the nodes within their regions, and every link that an action may take. The model may leave random
     * variables out; a link whose target is one of those is not drawn.
     */
    public Diagram map(Model model) {
        requireOwn(model);
        return GameMap.of(game.program(), rulebook.signposts(model.draw()), new BitSet());
    }

    /** Returns the {@code limit/states} error, to show beside an answer that is unknown or not complete. */
    public Diagnostic undecided() {
        return game.limits()
                .exceeded(Limit.STATES, game.program().source().unplaced(), "the search ended without an answer");
    }

    private void requireOwn(Model model) {
        if (!model.game().equals(game)) {
            throw new IllegalArgumentException("the model is of another game");
        }
    }
}
