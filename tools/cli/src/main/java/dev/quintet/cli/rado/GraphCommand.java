package dev.quintet.cli.rado;

import dev.quintet.cli.frame.Exit;
import dev.quintet.diagnostics.notation.Diagram;
import dev.quintet.rado.Game;
import dev.quintet.rado.Reach;
import dev.quintet.rado.Situation;
import dev.quintet.rado.Solver;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "graph",
        description = "Draw the map, with regions as clusters.",
        footer = {"%nExample:", "  quintet rado graph --reach --model shuffle.json game.rado | dot -Tsvg > map.svg"})
final class GraphCommand extends QueryCommand {
    enum Language {
        DOT,
        MERMAID
    }

    @Option(names = "--to", paramLabel = "dot|mermaid", description = "The language to write. The default is dot.")
    Language language = Language.DOT;

    @Option(
            names = "--reach",
            description = "Mark the nodes in reach, which needs a whole model. --at and --have imply this.")
    boolean marksReach;

    @Override
    protected int run() {
        Game game = game();
        Solver solver = Solver.of(game);
        if (!marksReach && at == null && have.isEmpty()) {
            write(solver.map(game.model()));
            return Exit.DONE;
        }
        Situation situation = situation(solver, game.model());
        Reach reach = situation.reach();
        write(situation.map(reach));
        return reach.complete() ? Exit.DONE : undecided(solver);
    }

    private void write(Diagram map) {
        writeText(out -> out.write(language == Language.DOT ? map.toDot() : map.toMermaid()));
    }
}
