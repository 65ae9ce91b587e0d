package dev.quintet.cli.sdl;

import dev.quintet.cli.frame.Exit;
import dev.quintet.cli.frame.InputCommand;
import dev.quintet.cli.frame.UsageException;
import dev.quintet.diagnostics.DiagnosticException;
import dev.quintet.diagnostics.Source;
import dev.quintet.server.ReloadAccess;
import dev.quintet.server.RulesSource;
import dev.quintet.server.SiteServer;
import dev.quintet.server.SiteServerBuilder;
import java.io.IOException;
import java.net.BindException;
import java.nio.file.Path;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "serve",
        description = "Serve a page for every URL, until stopped. Prints the site's address once it is listening.",
        footer = {"%nExample:", "  quintet sdl serve --port 8080 --keep-on-error site.sdl"})
final class ServeCommand extends InputCommand {
    @Option(names = "--host", paramLabel = "HOST", description = "Where to listen. The default is 127.0.0.1.")
    String host = "127.0.0.1";

    @Option(names = "--port", paramLabel = "N", description = "The default is 8000; 0 picks a free port.")
    int port = 8000;

    @Option(
            names = "--reload",
            paramLabel = "local|any|off",
            description = "Who may ask for /reload, which reads FILE again. The default is local.")
    ReloadAccess reload = ReloadAccess.LOCAL;

    @Option(names = "--keep-on-error", description = "If a reload fails, keep the old rules instead of exiting.")
    boolean keepOnError;

    @Option(
            names = "--idle-timeout",
            paramLabel = "SECONDS",
            description = "How long a client may take to send a request, or go without reading. The default is 20.")
    int idleSeconds = 20;

    @Option(
            names = "--access-log",
            paramLabel = "FILE",
            description = "Add a line for each request to a file, or to standard output for -.")
    @Nullable
    String accessLog;

    @Parameters(paramLabel = "FILE", description = "The rules, or - for standard input.")
    String file = "";

    @Override
    protected int run() {
        SiteServerBuilder settings = settings();
        if (accessLog == null) {
            return serve(settings);
        }
        try (LogFile log = accessLog.equals("-") ? LogFile.on(terminal()) : LogFile.at(path(accessLog), terminal())) {
            return serve(settings.accessLog(log::add));
        }
    }

    private SiteServerBuilder settings() {
        SiteServerBuilder settings = SiteServer.of(rules())
                .host(host)
                .limits(limits())
                .reload(reload)
                .keepOnError(keepOnError)
                .onProblem(this::report);
        try {
            return settings.port(port).idleTimeout(Duration.ofSeconds(idleSeconds));
        } catch (IllegalArgumentException outOfRange) {
            throw new UsageException(String.valueOf(outOfRange.getMessage()));
        }
    }

    private RulesSource rules() {
        if (file.equals("-")) {
            Source readOnce = read(file);
            return () -> readOnce;
        }
        Path path = path(file);
        return () -> workspace().read(path);
    }

    private int serve(SiteServerBuilder settings) {
        try (SiteServer server = settings.start();
                StopOnSignal stop = new StopOnSignal(server)) {
            stop.arm();
            terminal().out().print(server.uri() + "\n");
            terminal().out().flush();
            server.await();
        } catch (BindException taken) {
            throw new UsageException(taken.getMessage() + "; choose another with --host or --port");
        } catch (IOException unreadable) {
            throw new UsageException("read", file, unreadable);
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        }
        return Exit.DONE;
    }

    private void report(Exception problem) {
        if (problem instanceof DiagnosticException invalid) {
            terminal().report(invalid.diagnostics());
        } else if (problem instanceof IOException unreadable) {
            terminal().fail(String.valueOf(new UsageException("read", file, unreadable).getMessage()));
        }
    }
}
