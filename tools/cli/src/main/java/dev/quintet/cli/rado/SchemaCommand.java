package dev.quintet.cli.rado;

import dev.quintet.cli.frame.Format;
import dev.quintet.cli.frame.ResultCommand;
import dev.quintet.diagnostics.Result;
import dev.quintet.rado.Game;
import dev.quintet.rado.Model;
import dev.quintet.rado.Rado;
import dev.quintet.rado.Schema;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command on one schema, with values for its configuration and random variables. */
abstract class SchemaCommand extends ResultCommand {
    @Parameters(index = "0", paramLabel = "FILE", description = "The schema, or - for standard input.")
    String file = "";

    @Option(
            names = "--set",
            paramLabel = "PATH=VALUE",
            description = "Give a configuration or random variable a value, written as in Rado.")
    Map<String, String> set = new LinkedHashMap<>();

    @Option(
            names = "--model",
            paramLabel = "FILE.json",
            description = "Take such values from a JSON object. --set has the last word.")
    @Nullable
    String modelFile;

    @Option(names = "--format", paramLabel = "text|json", description = "Print text for people, or JSON.")
    Format format = Format.TEXT;

    private @Nullable Map<String, String> settings;

    final Map<String, String> settings() {
        if (settings == null) {
            settings = new LinkedHashMap<>(modelFile == null ? Map.of() : ModelFile.read(read(modelFile)));
            settings.putAll(set);
        }
        return settings;
    }

    final Result<Schema> load() {
        return Rado.load(read(file), workspace());
    }

    final Game game() {
        return require(load().flatMap(schema -> schema.compile(settings())));
    }

    final Model model() {
        return game().model();
    }
}
