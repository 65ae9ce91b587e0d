package dev.quintet.cli.rado;

import static dev.quintet.diagnostics.Wording.quote;

import dev.quintet.cli.frame.Exit;
import dev.quintet.cli.frame.Format;
import dev.quintet.cli.frame.UsageException;
import picocli.CommandLine.Command;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;

@Command(
        name = "eval",
        description = "Print the value that an expression has at the start of the game.",
        footer = {"%nExample:", "  quintet rado eval --set Hard=true game.rado 'Price / 2'"},
        modelTransformer = EvalCommand.TakesNegatives.class)
final class EvalCommand extends SchemaCommand {
    @Parameters(index = "1", paramLabel = "EXPR", description = "An expression, with names as in the root file.")
    String expression = "";

    /** An expression may start with a minus sign. */
    static final class TakesNegatives implements IModelTransformer {
        @Override
        public CommandSpec transform(CommandSpec spec) {
            spec.parser().unmatchedOptionsArePositionalParams(true);
            return spec;
        }
    }

    @Override
    protected int run() {
        if (file.startsWith("--")) {
            throw new UsageException("there is no option " + quote(file));
        }
        String value = require(load().flatMap(schema -> schema.eval(expression, settings())));
        if (format == Format.JSON) {
            writeJson(json -> json.writeString(value));
        } else {
            writeLine(value);
        }
        return Exit.DONE;
    }
}
