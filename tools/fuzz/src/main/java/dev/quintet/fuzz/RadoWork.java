package dev.quintet.fuzz;

import static dev.quintet.fuzz.Target.NO_FILES;

import dev.quintet.diagnostics.Source;
import dev.quintet.rado.Game;
import dev.quintet.rado.Model;
import dev.quintet.rado.Play;
import dev.quintet.rado.Rado;
import dev.quintet.rado.Situation;
import dev.quintet.rado.Solution;
import dev.quintet.rado.Solver;
import java.util.Map;

/** Rado's compiler, interpreter and solver. */
final class RadoWork {
    private RadoWork() {}

    static void solve(byte[] input) {
        Game game = Rado.load(Source.of("input", input), NO_FILES)
                .flatMap(schema -> schema.compile(Map.of()))
                .orThrow();
        Model model = game.model();
        Situation start = Solver.of(game).start(model);
        Solution solution = start.solve();
        solution.text();
        if (solution.verdict() == Solution.Verdict.WINNABLE) {
            boolean wins = model.play(solution.steps())
                    .value()
                    .filter(end -> end.outcome() == Play.Status.VICTORY)
                    .isPresent();
            Target.require(wins, "the interpreter accepts a winning sequence");
        }
        start.map(start.reach()).toDot();
        start.stuck().text();
        game.nodes().stream().limit(2).forEach(node -> start.why(node).text());
    }
}
