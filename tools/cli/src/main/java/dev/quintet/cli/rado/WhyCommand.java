package dev.quintet.cli.rado;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.quintet.cli.frame.Exit;
import dev.quintet.cli.frame.Format;
import dev.quintet.cli.frame.Json;
import dev.quintet.rado.Access;
import dev.quintet.rado.Game;
import dev.quintet.rado.Solver;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "why",
        description = "Show a route to a node, or else the requirements that bar the way. Exits with 1 if the node is "
                + "out of reach, and with 3 if undecided.",
        footer = {"%nExample:", "  quintet rado why --set Loot=Nothing game.rado Castle.Hall"})
final class WhyCommand extends QueryCommand {
    @Parameters(index = "1", paramLabel = "NODE", description = "The full path of a node.")
    String node = "";

    @Override
    protected int run() {
        Game game = game();
        Solver solver = Solver.of(game);
        Access access = situation(solver, game.model()).why(node);
        if (format == Format.JSON) {
            List<String> steps = access.steps();
            writeJson(json -> {
                json.writeStartObject();
                json.writeStringField("result", label(access.verdict()));
                Json.writeStrings(json, "steps", steps);
                json.writeArrayFieldStart("barriers");
                for (Access.Barrier barrier : access.barriers()) {
                    writeBarrier(json, barrier);
                }
                json.writeEndArray();
                json.writeEndObject();
            });
        } else {
            String text = access.text();
            writeText(out -> out.write(text));
        }
        return switch (access.verdict()) {
            case REACHABLE -> Exit.DONE;
            case UNREACHABLE -> Exit.NO;
            case UNKNOWN -> undecided(solver);
        };
    }

    private static void writeBarrier(JsonGenerator json, Access.Barrier barrier) throws IOException {
        json.writeStartObject();
        json.writeStringField("at", barrier.at());
        json.writeStringField("action", barrier.action());
        json.writeStringField("to", barrier.to().orElse(null));
        json.writeStringField("requirement", barrier.requirement().text());
        json.writeStringField("file", barrier.requirement().source().name());
        Json.writePositions(json, barrier.requirement());
        json.writeEndObject();
    }
}
