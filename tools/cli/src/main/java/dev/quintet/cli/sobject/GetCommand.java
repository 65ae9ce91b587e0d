package dev.quintet.cli.sobject;

import dev.quintet.sobject.SObject;
import dev.quintet.sobject.SObjects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "get",
        description = "Print the part of an object at an address. What cannot be resolved prints as an expression.",
        footer = {"%nExample:", "  quintet sobject get '.servers[0].port' app.sobj"})
final class GetCommand extends ObjectCommand {
    @Option(names = "--pure", description = "Fail unless the address is pure and leads to a part of the object.")
    boolean pure;

    @Parameters(index = "0", paramLabel = "ADDRESS", description = "Such as .key, [0] or [1, -1].")
    String address = "";

    @Parameters(index = "1", arity = "0..1", paramLabel = "FILE", description = FILE_HELP)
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
        return pure
                ? input.find(path, standardEnvironment())
                        .orElseThrow(() -> new DeadEnd(address, false, standardEnvironment()).explain(path, input))
                : input.get(path, standardEnvironment());
    }
}
