package dev.quintet.cli.rauzy;

import dev.quintet.cli.frame.Exit;
import dev.quintet.cli.frame.ResultCommand;
import dev.quintet.diagnostics.Source;
import dev.quintet.rauzy.Model;
import dev.quintet.rauzy.Rauzy;
import picocli.CommandLine.Parameters;

/** A command that writes something of one model. */
abstract class ModelCommand extends ResultCommand {
    @Parameters(paramLabel = "FILE", description = "The model, or - for standard input.")
    String file = "";

    /** Refuses wrong options before any file is read. */
    void checkUsage() {}

    abstract void write(Model model, Source source);

    @Override
    protected final int run() {
        checkUsage();
        Source source = read(file);
        write(require(Rauzy.load(source, workspace())), source);
        return Exit.DONE;
    }
}
