package dev.quintet.preview.http;

import java.io.IOException;
import java.net.URI;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.util.component.LifeCycle;

/** Jetty on 127.0.0.1, with the guard in front of the endpoints and the assets. */
public final class LoopbackServer implements AutoCloseable {
    private static final String ADDRESS = "127.0.0.1";

    private final Server jetty;
    private final URI uri;

    private LoopbackServer(Server jetty, int port) {
        this.jetty = jetty;
        this.uri = URI.create("http://" + ADDRESS + ":" + port + "/");
    }

    /** Starts a server that has each endpoint under {@code /api/NAME}. */
    public static LoopbackServer start(int port, Map<String, Endpoint<?>> endpoints, Consumer<Throwable> onBug)
            throws IOException {
        Server jetty = new Server();
        HttpConfiguration http = new HttpConfiguration();
        http.setSendServerVersion(false);
        ServerConnector connector = new ServerConnector(jetty, new HttpConnectionFactory(http));
        connector.setHost(ADDRESS);
        connector.setPort(port);
        jetty.addConnector(connector);
        jetty.setHandler(new OwnPageOnly(new Handler.Sequence(new Endpoints(endpoints, onBug), new Assets())));

        // Opened first, so that a port in use is an IOException and leaves no threads behind.
        connector.open();
        LifeCycle.start(jetty);
        return new LoopbackServer(jetty, connector.getLocalPort());
    }

    public URI uri() {
        return uri;
    }

    public void join() throws InterruptedException {
        jetty.join();
    }

    @Override
    public void close() {
        LifeCycle.stop(jetty);
    }
}
