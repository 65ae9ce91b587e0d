package dev.quintet.cli.sobject;

import dev.quintet.cli.frame.UsageException;
import dev.quintet.diagnostics.Wording;
import dev.quintet.sobject.Environment;
import dev.quintet.sobject.SObject;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "eval",
        description = "Evaluate an object, and the values in its arrays. What cannot be evaluated stays an expression.",
        footer = {"%nExample:", "  quintet sobject eval --var cores=8 -e '[workers: ($cores * 2)]'"})
final class EvalCommand extends ObjectCommand {
    @Option(
            names = "--var",
            paramLabel = "NAME=VALUE",
            description = "Give a variable its value, which is an expression.")
    List<String> variables = new ArrayList<>();

    @Option(
            names = "--zone",
            paramLabel = "ID",
            description = "The zone of local time, such as Europe/Oslo. By default the system's.")
    @Nullable
    String zone;

    @Parameters(arity = "0..1", paramLabel = "FILE", description = FILE_HELP)
    @Nullable
    String file;

    @Override
    @Nullable
    String file() {
        return file;
    }

    @Override
    SObject transform(SObject input) {
        Environment standard = (zone == null
                        ? standardEnvironment()
                        : standardEnvironment().withZone(zoneNamed(zone)))
                .withListener(this::note);
        Map<String, SObject> values = new HashMap<>();
        for (String variable : variables) {
            int sign = variable.indexOf('=');
            if (sign < 0) {
                throw new UsageException("--var takes NAME=VALUE, not " + Wording.quote(variable));
            }
            String name = variable.substring(0, sign);
            values.put(name, standard.unpack(argument("<--var " + name + ">", variable.substring(sign + 1))));
        }
        Environment environment = standard.withVariables(values);
        return environment.pack(environment.unpack(input).evalDeep(environment));
    }

    private static ZoneId zoneNamed(String name) {
        try {
            return ZoneId.of(name);
        } catch (DateTimeException unknown) {
            throw new UsageException(
                    "there is no zone " + Wording.quote(name) + "; give one like Europe/Oslo, UTC or +02:00");
        }
    }
}
