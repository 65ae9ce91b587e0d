package dev.quintet.server;

import dev.quintet.diagnostics.Limits;
import java.io.IOException;
import java.time.Duration;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The settings of a {@link SiteServer}. Changing them has no effect on servers that have started. */
public final class SiteServerBuilder {
    final RulesSource rules;
    String host = "127.0.0.1";
    int port;
    Limits limits = Limits.standard();
    ReloadAccess reload = ReloadAccess.LOCAL;
    boolean keepOnError;
    Duration idleTimeout = Duration.ofSeconds(20);
    Consumer<Exception> onProblem = unused -> {};

    @Nullable
    Consumer<String> accessLog;

    SiteServerBuilder(RulesSource rules) {
        this.rules = Objects.requireNonNull(rules, "rules");
    }

    /** Sets the name or address to listen on. The default is 127.0.0.1. */
    public SiteServerBuilder host(String host) {
        this.host = Objects.requireNonNull(host, "host");
        return this;
    }

    /** Sets the port. The default, 0, picks a free one. */
    public SiteServerBuilder port(int port) {
        if (port < 0 || port > 0xFFFF) {
            throw new IllegalArgumentException("a port is from 0 to 65535, not " + port);
        }
        this.port = port;
        return this;
    }

    /** Sets the limits on the rules and on each page. */
    public SiteServerBuilder limits(Limits limits) {
        this.limits = Objects.requireNonNull(limits, "limits");
        return this;
    }

    /** Sets who may ask for {@code /reload}. The default is {@link ReloadAccess#LOCAL}. */
    public SiteServerBuilder reload(ReloadAccess access) {
        this.reload = Objects.requireNonNull(access, "access");
        return this;
    }

    /** Sets whether the server goes on with the old rules when a reload fails. By default it stops. */
    public SiteServerBuilder keepOnError(boolean keep) {
        this.keepOnError = keep;
        return this;
    }

    /** Sets how long a client may take to send a whole request, or go without reading. The default is 20 seconds. */
    public SiteServerBuilder idleTimeout(Duration timeout) {
        if (timeout.toMillis() <= 0) {
            throw new IllegalArgumentException("the idle timeout must be more than zero");
        }
        this.idleTimeout = timeout;
        return this;
    }

    /** Asks for a line in the Common Log Format after each response. Many threads call the log, and wait for it. */
    public SiteServerBuilder accessLog(Consumer<String> log) {
        this.accessLog = Objects.requireNonNull(log, "log");
        return this;
    }

    /**
     * Asks to hear of the problems that the server outlives: a {@link dev.quintet.diagnostics.DiagnosticException} for
     * a page that passes a limit, once for each rule and limit until the next reload, and that or an {@link IOException}
     * for a reload that fails under {@link #keepOnError}. Many threads call the listener.
     */
    public SiteServerBuilder onProblem(Consumer<Exception> listener) {
        this.onProblem = Objects.requireNonNull(listener, "listener");
        return this;
    }

    /**
     * Loads the rules and returns a server that is listening.
     *
     * @throws dev.quintet.diagnostics.DiagnosticException if the rules have errors
     * @throws java.net.BindException if the host and port cannot be listened on
     * @throws IOException if the rules cannot be read
     */
    public SiteServer start() throws IOException {
        return SiteServer.start(this);
    }
}
