package dev.quintet.cli.rado;

import dev.quintet.cli.frame.Exit;
import dev.quintet.cli.frame.Format;
import java.util.Map;
import java.util.Stack;
import picocli.CommandLine.Command;
import picocli.CommandLine.IParameterPreprocessor;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;

@Command(
        name = "eval",
        description = "Print the value that an expression has at the start of the game.",
        footer = {"%nExample:", "  quintet rado eval --set Hard=true game.rado 'Price / 2'"},
        preprocessor = EvalCommand.TakesNegatives.class)
final class EvalCommand extends SchemaCommand {
    @Parameters(index = "1", paramLabel = "EXPR", description = "An expression, with names as in the root file.")
    String expression = "";

    /** An expression may start with a minus sign; a space before it keeps it from being taken for an option. */
    static final class TakesNegatives implements IParameterPreprocessor {
        @Override
        public boolean preprocess(Stack<String> args, CommandSpec spec, ArgSpec unused, Map<String, Object> info) {
            args.replaceAll(arg -> isNegative(arg, spec) ? " " + arg : arg);
            return false;
        }

        private static boolean isNegative(String arg, CommandSpec spec) {
            return arg.matches("(?s)-[^-].*")
                    && !arg.endsWith(".rado")
                    && !spec.optionsMap().containsKey(arg.substring(0, 2));
        }
    }

    @Override
    protected int run() {
        String value = require(load().flatMap(schema -> schema.eval(expression, settings())));
        if (format == Format.JSON) {
            writeJson(json -> json.writeString(value));
        } else {
            writeLine(value);
        }
        return Exit.DONE;
    }
}
