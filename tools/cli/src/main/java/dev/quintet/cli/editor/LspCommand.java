package dev.quintet.cli.editor;

import dev.quintet.cli.frame.Exit;
import dev.quintet.cli.frame.InputCommand;
import dev.quintet.diagnostics.notation.Notations;
import dev.quintet.lsp.LanguageServer;
import java.io.PrintStream;
import java.util.logging.Level;
import java.util.logging.Logger;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "lsp",
        description = {
            "Run the language server, on standard input and output.",
            "An editor starts it. It exits with 0 after the protocol's shutdown, and otherwise with 1."
        },
        footer = {"%nExample:", "  quintet lsp --limit depth=2000"})
public final class LspCommand extends InputCommand {
    @Option(names = "--stdio", description = "Changes nothing. Some editors always pass it.")
    boolean stdio;

    @Override
    protected int run() {
        // LSP4J warns of harmless things, such as a cancellation that crosses its answer.
        Logger lsp4j = Logger.getLogger("org.eclipse.lsp4j");
        Level level = lsp4j.getLevel();
        lsp4j.setLevel(Level.OFF);
        // One stray line from any library would end the editor's connection.
        PrintStream out = System.out;
        System.setOut(System.err);
        try {
            LanguageServer server = new LanguageServer(Notations.installed(), workspace(), terminal()::note);
            return server.serve(terminal().in(), terminal().bytesOut()) ? Exit.DONE : Exit.NO;
        } finally {
            System.setOut(out);
            lsp4j.setLevel(level);
        }
    }
}
