package dev.quintet.cli.rasl;

import dev.quintet.cli.frame.ResultCommand;
import dev.quintet.cli.frame.UsageException;
import dev.quintet.diagnostics.Source;
import dev.quintet.rasl.Mapper;
import dev.quintet.rasl.Rasl;
import picocli.CommandLine.Parameters;

/** A command whose first argument is a definition. */
abstract class MapperCommand extends ResultCommand {
    @Parameters(index = "0", paramLabel = "SPEC", description = "The definition, or - for standard input.")
    String definition = "";

    final Mapper mapper() {
        return require(Rasl.load(read(definition), limits()));
    }

    /** Reads the file that is to be mapped. */
    final Source document(String file) {
        if (file.equals("-") && definition.equals("-")) {
            throw new UsageException("only one of the two files can be standard input");
        }
        return read(file);
    }
}
