package dev.quintet.cli.rado;

import dev.quintet.cli.frame.Exit;
import dev.quintet.cli.frame.Format;
import dev.quintet.cli.frame.Json;
import dev.quintet.rado.Game;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import picocli.CommandLine.Command;

@Command(
        name = "compile",
        description = "List the nodes, actions and triggers that a configuration has.",
        footer = {"%nExample:", "  quintet rado compile --set Hard=true game.rado"})
final class CompileCommand extends SchemaCommand {
    @Override
    protected int run() {
        Game game = game();
        if (format == Format.JSON) {
            writeJson(json -> {
                json.writeStartObject();
                json.writeStringField("start", game.start().orElse(null));
                Json.writeStrings(json, "nodes", game.nodes());
                Json.writeStrings(json, "actions", game.actions());
                Json.writeStrings(json, "triggers", game.triggers());
                json.writeEndObject();
            });
        } else {
            writeText(out -> {
                out.append("Start: ").append(game.start().orElse("none")).append('\n');
                list(out, "Nodes", game.nodes());
                list(out, "Actions", game.actions());
                list(out, "Triggers", game.triggers());
                list(out, "Random variables", game.randomVariables());
            });
        }
        return Exit.DONE;
    }

    private static void list(Writer out, String title, List<String> paths) throws IOException {
        out.append(title + " (" + paths.size() + ")\n");
        for (String path : paths) {
            out.append("  ").append(path).append('\n');
        }
    }
}
