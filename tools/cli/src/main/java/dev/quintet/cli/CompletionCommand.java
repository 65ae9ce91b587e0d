package dev.quintet.cli;

import dev.quintet.cli.frame.Exit;
import dev.quintet.cli.frame.Subcommand;
import dev.quintet.cli.frame.UsageException;
import dev.quintet.diagnostics.WholeFile;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "completion",
        description = "Print a tab-completion script for bash and zsh.",
        footer = {"%nExample:", "  source <(quintet completion)"})
final class CompletionCommand extends Subcommand {
    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write the script to a file.")
    @Nullable
    Path output;

    @Override
    protected int run() {
        String script = AutoComplete.bash("quintet", Quintet.commandLine(terminal()));
        if (output == null) {
            terminal().out().print(script);
            return Exit.DONE;
        }
        try {
            WholeFile.write(output, out -> out.write(script.getBytes(StandardCharsets.UTF_8)));
        } catch (IOException e) {
            throw new UsageException("write", output.toString(), e);
        }
        return Exit.DONE;
    }
}
