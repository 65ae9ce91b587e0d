package dev.quintet.cli;

import dev.quintet.cli.frame.Exit;
import dev.quintet.cli.frame.Subcommand;
import picocli.AutoComplete;
import picocli.CommandLine.Command;

@Command(
        name = "completion",
        description = "Print a tab-completion script for bash and zsh.",
        footer = {"%nExample:", "  source <(quintet completion)"})
final class CompletionCommand extends Subcommand {
    @Override
    protected int run() {
        terminal().out().print(AutoComplete.bash("quintet", Quintet.commandLine(terminal())));
        return Exit.DONE;
    }
}
