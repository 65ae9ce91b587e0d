package dev.quintet.cli.editor;

import dev.quintet.cli.frame.Exit;
import dev.quintet.cli.frame.InputCommand;
import dev.quintet.cli.frame.NotationOption;
import dev.quintet.cli.frame.UsageException;
import dev.quintet.diagnostics.Source;
import dev.quintet.diagnostics.Wording;
import dev.quintet.diagnostics.notation.Notations;
import dev.quintet.preview.Preview;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "preview",
        description = "Serve a page that shows a file's problems, parse tree, grammar and result as you type.",
        footer = {"%nExample:", "  quintet preview examples/sdl/field-guide.sdl --port 8080"})
public final class PreviewCommand extends InputCommand {
    private static final int HIGHEST_PORT = 65_535;

    @Mixin
    NotationOption notation = new NotationOption();

    @Option(names = "--port", paramLabel = "N", description = "The port on 127.0.0.1. By default, any free one.")
    int port;

    @Parameters(
            arity = "0..1",
            paramLabel = "FILE",
            description = "The file to open, or - for standard input. Without one, the page opens an example.")
    @Nullable
    String file;

    @Override
    protected int run() {
        if (port < 0 || port > HIGHEST_PORT) {
            throw new UsageException("a port is a number from 0 to " + HIGHEST_PORT + ", not " + port);
        }
        try (Preview preview = start()) {
            terminal().out().print(preview.uri() + "\n");
            terminal().flush();
            terminal().note("Open that address in a browser. Ctrl+C stops the preview.");
            preview.join();
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        }
        return Exit.DONE;
    }

    private Preview start() {
        Preview.Builder preview = Preview.of(Notations.installed(), workspace()).onBug(this::reportBug);
        if (file != null) {
            Source source = read(file);
            preview.opening(notation.of(source), source);
        }
        try {
            return preview.start(port);
        } catch (IOException e) {
            String reason = Wording.reason(e.getCause() instanceof IOException cause ? cause : e);
            throw new UsageException("cannot listen on port " + port + ": " + reason + "; choose another with --port");
        }
    }
}
