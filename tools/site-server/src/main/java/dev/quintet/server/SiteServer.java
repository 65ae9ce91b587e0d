package dev.quintet.server;

import dev.quintet.diagnostics.DiagnosticException;
import dev.quintet.diagnostics.Source;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.jetty.server.Server;
import org.jspecify.annotations.Nullable;

/**
 * A running web server that has a page for every request target. It never prints and never exits the process.
 *
 * <pre>{@code
 * try (SiteServer site = SiteServer.of(Path.of("shop.sdl")).start()) {
 *     crawler.crawl(site.uri());
 * }
 * }</pre>
 */
public final class SiteServer implements AutoCloseable {
    private static final Duration GRACE = Duration.ofSeconds(5);

    private final Server jetty = new Server();
    private final CountDownLatch stopped = new CountDownLatch(1);
    private final AtomicReference<@Nullable Exception> fatal = new AtomicReference<>();
    private final Workers workers = new Workers();
    private final URI uri;

    private SiteServer(SiteServerBuilder settings) throws IOException {
        LiveRules rules = new LiveRules(settings.rules, settings.limits);
        PageService pages = new PageService(rules, workers, settings.onProblem);
        ReloadService reloads = new ReloadService(
                rules, workers, settings.reload, settings.keepOnError ? settings.onProblem : this::stopFor);
        jetty.setHandler(new SiteHandler(pages, reloads));
        jetty.setErrorHandler(Replies::refusal);
        jetty.setStopTimeout(GRACE.toMillis());
        if (settings.accessLog != null) {
            jetty.setRequestLog(new AccessLog(settings.accessLog));
        }
        uri = Listener.open(jetty, settings.host, settings.port, settings.idleTimeout);
    }

    /** Begins the settings of a server for a rules file, which is read under the default size limit. */
    public static SiteServerBuilder of(Path file) {
        return of(() -> Source.read(file));
    }

    /** Begins the settings of a server for rules from anywhere. */
    public static SiteServerBuilder of(RulesSource rules) {
        return new SiteServerBuilder(rules);
    }

    static SiteServer start(SiteServerBuilder settings) throws IOException {
        SiteServer server = new SiteServer(settings);
        try {
            server.jetty.start();
            return server;
        } catch (Exception e) {
            server.close();
            throw new IllegalStateException("the server did not start", e);
        }
    }

    /** Returns {@code http://HOST:PORT/}, with the port that is really in use. */
    public URI uri() {
        return uri;
    }

    /**
     * Waits until the server has stopped.
     *
     * @throws DiagnosticException if it stopped because a reload found errors in the rules
     * @throws IOException if it stopped because a reload could not read them
     */
    public void await() throws IOException, InterruptedException {
        stopped.await();
        Exception cause = fatal.get();
        if (cause instanceof IOException unreadable) {
            throw unreadable;
        } else if (cause instanceof RuntimeException invalid) {
            throw invalid;
        }
    }

    /** Stops listening, gives the requests under way five seconds to finish, and closes all connections. */
    @Override
    public synchronized void close() {
        boolean interrupted = Thread.interrupted(); // or Jetty would give up half way
        try {
            jetty.stop();
        } catch (TimeoutException graceIsOver) {
            // Jetty has stopped all the same.
        } catch (Exception e) {
            throw new IllegalStateException("the server did not stop cleanly", e);
        } finally {
            workers.close();
            stopped.countDown();
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private void stopFor(Exception cause) {
        if (fatal.compareAndSet(null, cause)) {
            // The calling thread still has requests to answer, which the stop waits for.
            new Thread(this::close, "site-stop").start();
        }
    }
}
