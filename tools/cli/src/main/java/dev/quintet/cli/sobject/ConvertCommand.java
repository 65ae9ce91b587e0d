package dev.quintet.cli.sobject;

import dev.quintet.sobject.SObject;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "convert",
        description = "Write the same object in another form.",
        footer = {"%nExample:", "  quintet sobject convert --from json --to binary -o data.sobjb data.json"})
final class ConvertCommand extends ObjectCommand {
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
        return input;
    }
}
