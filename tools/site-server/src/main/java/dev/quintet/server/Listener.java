package dev.quintet.server;

import dev.quintet.diagnostics.Wording;
import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.URI;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.Locale;
import java.util.Objects;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;

/** Opens the server's port. */
final class Listener {
    private static final int LONGEST_REQUEST_HEAD = 16 * 1024;
    private static final int BACKLOG = 4096;
    private static final Duration IDLE_WHILE_STOPPING = Duration.ofMillis(200);

    private Listener() {}

    /** Binds the port, adds it to the server and returns its address. */
    static URI open(Server jetty, String host, int port, Duration idleTimeout) throws BindException {
        HttpConfiguration http = new HttpConfiguration();
        http.setSendServerVersion(false);
        http.setRequestHeaderSize(LONGEST_REQUEST_HEAD);
        ServerConnector connector = new ServerConnector(jetty, new SiteConnection.Factory(http));
        connector.setPort(port);
        connector.setAcceptQueueSize(BACKLOG);
        connector.setIdleTimeout(idleTimeout.toMillis());
        connector.setShutdownIdleTimeout(IDLE_WHILE_STOPPING.toMillis());
        String shown =
                host.isEmpty() ? "localhost" : host.contains(":") && !host.startsWith("[") ? "[" + host + "]" : host;
        try {
            connector.setHost(InetAddress.getByName(host).getHostAddress());
            connector.open();
        } catch (IOException e) {
            BindException failure =
                    new BindException("cannot listen on " + Wording.shorten(shown) + ":" + port + ": " + reason(e));
            failure.initCause(e);
            throw failure;
        }
        jetty.addConnector(connector);
        return URI.create("http://" + shown + ":" + connector.getLocalPort() + "/");
    }

    private static String reason(IOException failure) {
        if (failure instanceof UnknownHostException) {
            return "there is no such host";
        }
        String told = String.valueOf(
                        Objects.requireNonNullElse(failure.getCause(), failure).getMessage())
                .toLowerCase(Locale.ROOT);
        return told.contains("in use") ? "the port is already in use" : Wording.printable(told);
    }
}
