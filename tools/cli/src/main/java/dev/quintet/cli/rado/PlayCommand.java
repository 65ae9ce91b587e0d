package dev.quintet.cli.rado;

import static dev.quintet.diagnostics.Wording.quote;

import dev.quintet.cli.frame.Exit;
import dev.quintet.cli.frame.Format;
import dev.quintet.diagnostics.Wording;
import dev.quintet.rado.Play;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "play",
        description = "Perform actions from the start, and print the state that they lead to.",
        footer = {"%nExample:", "  quintet rado play --set Loot=Key game.rado Field.Box.Open Field.Enter"})
final class PlayCommand extends SchemaCommand {
    @Parameters(index = "1..*", paramLabel = "ACTION", description = "The full path of an action.")
    List<String> actions = new ArrayList<>();

    @Override
    protected int run() {
        Play play = require(model().play(List.of()));
        StringBuilder story = new StringBuilder();
        for (String action : actions) {
            Play next = require(play.perform(action));
            story.append(action).append(": ").append(whatHappened(play, next)).append('\n');
            play = next;
        }
        write(play, story);
        return Exit.DONE;
    }

    private void write(Play end, StringBuilder story) {
        Map<String, String> variables = end.variables();
        String outcome = end.outcome().name().toLowerCase(Locale.ROOT);
        if (format == Format.JSON) {
            writeJson(json -> {
                json.writeStartObject();
                json.writeStringField("at", end.at());
                json.writeStringField("outcome", outcome);
                json.writeObjectFieldStart("variables");
                for (Map.Entry<String, String> variable : variables.entrySet()) {
                    json.writeStringField(variable.getKey(), variable.getValue());
                }
                json.writeEndObject();
                json.writeEndObject();
            });
            return;
        }
        story.append(actions.isEmpty() ? "" : "\n");
        story.append("At: " + Wording.printable(end.placeName()) + " (" + end.at() + ")\nOutcome: " + outcome + "\n");
        variables.forEach((path, value) -> story.append("  " + path + " = " + value + "\n"));
        if (!end.availableActions().isEmpty()) {
            story.append("Available: " + String.join(", ", end.availableActions()) + "\n");
        }
        writeText(out -> out.append(story));
    }

    private static String whatHappened(Play before, Play after) {
        String moved = after.at().equals(before.at()) ? "" : ", now at " + Wording.printable(after.placeName());
        return after.unmetRequirement()
                        .map(span -> "fails at " + quote(span.text()) + " (" + Wording.printable(span.toString()) + ")")
                        .orElse("done")
                + moved;
    }
}
