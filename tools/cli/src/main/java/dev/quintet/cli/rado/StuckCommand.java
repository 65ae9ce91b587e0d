package dev.quintet.cli.rado;

import dev.quintet.cli.frame.Exit;
import dev.quintet.cli.frame.Format;
import dev.quintet.rado.Game;
import dev.quintet.rado.Safety;
import dev.quintet.rado.Solver;
import java.util.List;
import picocli.CommandLine.Command;

@Command(
        name = "stuck",
        description = "Look for a way to a state from which the game cannot be won. Exits with 1 if there is one, "
                + "and with 3 if undecided.",
        footer = {"%nExample:", "  quintet rado stuck --model shuffle.json game.rado"})
final class StuckCommand extends QueryCommand {
    @Override
    protected int run() {
        Game game = game();
        Solver solver = Solver.of(game);
        Safety safety = situation(solver, game.model()).stuck();
        if (format == Format.JSON) {
            List<String> steps = safety.steps();
            writeJson(json -> SolveCommand.writeResult(json, label(safety.verdict()), steps));
        } else {
            String text = safety.text();
            writeText(out -> out.write(text));
        }
        return switch (safety.verdict()) {
            case SAFE -> Exit.DONE;
            case STUCK -> Exit.NO;
            case UNKNOWN -> undecided(solver);
        };
    }
}
