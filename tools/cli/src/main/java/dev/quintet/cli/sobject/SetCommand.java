package dev.quintet.cli.sobject;

import dev.quintet.sobject.Environment;
import dev.quintet.sobject.SObject;
import dev.quintet.sobject.SObjects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "set",
        description = "Print an object with a new value at an address. Missing keys are added, and [] appends.",
        footer = {"%nExample:", "  quintet sobject set .server.port 8080 app.sobj --to pretty"})
final class SetCommand extends ObjectCommand {
    @Option(names = "--slice", description = "Replace an index or slice by the elements of VALUE, which is an array.")
    boolean slice;

    @Parameters(index = "0", paramLabel = "ADDRESS", description = "A pure address, such as .key, [0] or [1, -1].")
    String address = "";

    @Parameters(
            index = "1",
            paramLabel = "VALUE",
            description = "The new value, which is not evaluated. Put -- before one like -inf.")
    String value = "";

    @Parameters(index = "2", arity = "0..1", paramLabel = "FILE", description = FILE_HELP)
    @Nullable
    String file;

    @Override
    @Nullable
    String file() {
        return file;
    }

    @Override
    SObject transform(SObject input) {
        SObject path = require(SObjects.address(address, limits()));
        SObject given = argument("<value>", value);
        Environment environment = standardEnvironment();
        return (slice ? input.setSlice(path, given, environment) : input.set(path, given, environment))
                .orElseThrow(() -> new DeadEnd(address, true, environment).explain(path, input));
    }
}
