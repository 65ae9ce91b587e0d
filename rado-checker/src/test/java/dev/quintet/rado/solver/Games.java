package dev.quintet.rado.solver;

import dev.quintet.diagnostics.Limit;
import dev.quintet.diagnostics.Limits;
import dev.quintet.diagnostics.Result;
import dev.quintet.diagnostics.Source;
import dev.quintet.diagnostics.Workspace;
import dev.quintet.rado.Game;
import dev.quintet.rado.Model;
import dev.quintet.rado.Play;
import dev.quintet.rado.Rado;
import dev.quintet.rado.Situation;
import dev.quintet.rado.Solver;
import java.util.List;
import java.util.Map;

/** A game from text, ready for questions. */
record Games(Model model, Situation start) {
    static Result<Game> compile(String text, Limits limits) {
        return Rado.load(Source.of("game.rado", text), Workspace.standard().withLimits(limits))
                .flatMap(schema -> schema.compile(Map.of()));
    }

    static Games of(String text) {
        return of(text, Limits.standard());
    }

    static Games withStates(long states, String text) {
        return of(text, Limits.standard().with(Limit.STATES, states));
    }

    static Games of(String text, Limits limits) {
        Game game = compile(text, limits).orThrow();
        Model model = game.model(Map.of()).orThrow();
        return new Games(model, Solver.of(game).start(model));
    }

    boolean isWonBy(List<String> steps) {
        return model.play(steps).orThrow().outcome() == Play.Status.VICTORY;
    }
}
