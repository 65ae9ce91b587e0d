package dev.quintet.cli.rasl;

import dev.quintet.cli.frame.UsageException;
import dev.quintet.rasl.Mapper;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

final class RootOption {
    @Option(
            names = "--root",
            paramLabel = "NAME",
            description = "The root element, if the definition names none. The default is request.")
    @Nullable
    String name;

    Mapper applyTo(Mapper mapper) {
        try {
            return name == null ? mapper : mapper.withRoot(name);
        } catch (IllegalArgumentException notAName) {
            throw new UsageException("--root: " + notAName.getMessage());
        }
    }
}
