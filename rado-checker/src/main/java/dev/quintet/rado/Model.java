package dev.quintet.rado;

import dev.quintet.diagnostics.Result;
import dev.quintet.rado.program.Draw;
import dev.quintet.rado.program.State;
import dev.quintet.rado.program.Variable;
import java.util.List;
import java.util.Optional;

/** A game with its random variables chosen, such as one shuffle of the items. Immutable and thread-safe. */
public final class Model {
    private final Game game;
    private final Draw draw;

    Model(Game game, Draw draw) {
        this.game = game;
        this.draw = draw;
    }

    /** Returns an expression's value at the start of the game, as Rado text. Names are as in the root file. */
    public Result<String> eval(String expression) {
        return game.evaluate(
                expression,
                draw,
                draw.program().variables().stream().map(Variable::initial).toList());
    }

    /** Performs actions from the start, by their full paths. One that fails is no error; one that is not available is. */
    public Result<Play> play(List<String> actions) {
        return Result.catching(() -> {
            Play play = new Play(this, State.initial(draw.program()), Optional.empty());
            for (String action : actions) {
                play = play.perform(action).orThrow();
            }
            return Result.of(play);
        });
    }

    Game game() {
        return game;
    }

    Draw draw() {
        return draw;
    }
}
