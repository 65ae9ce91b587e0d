package dev.quintet.cli.rado;

import dev.quintet.cli.frame.Exit;
import dev.quintet.cli.frame.Format;
import dev.quintet.cli.frame.Json;
import dev.quintet.rado.Game;
import dev.quintet.rado.Reach;
import dev.quintet.rado.Solver;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import picocli.CommandLine.Command;

@Command(
        name = "reach",
        description = "List the nodes that the player can get to and the actions that can succeed. Exits with 3 if "
                + "the lists may not be complete.",
        footer = {"%nExample:", "  quintet rado reach --model shuffle.json --at Castle.Hall --have Keys=2 game.rado"})
final class ReachCommand extends QueryCommand {
    @Override
    protected int run() {
        Game game = game();
        Solver solver = Solver.of(game);
        Reach reach = situation(solver, game.model()).reach();
        if (format == Format.JSON) {
            writeJson(json -> {
                json.writeStartObject();
                json.writeBooleanField("complete", reach.complete());
                Json.writeStrings(json, "nodes", reach.nodes());
                Json.writeStrings(json, "actions", reach.actions());
                json.writeEndObject();
            });
        } else {
            writeText(out -> {
                out.write(
                        reach.complete() ? "" : "Incomplete: the search reached its limit, so there may be more.\n\n");
                writeList(out, "Nodes in reach", reach.nodes(), game.nodes().size());
                writeList(
                        out,
                        "\nActions that can succeed",
                        reach.actions(),
                        game.actions().size());
            });
        }
        return reach.complete() ? Exit.DONE : undecided(solver);
    }

    private static void writeList(Writer out, String heading, List<String> paths, int total) throws IOException {
        out.write(heading + " (" + paths.size() + " of " + total + "):\n");
        for (String path : paths) {
            out.write("  " + path + "\n");
        }
    }
}
