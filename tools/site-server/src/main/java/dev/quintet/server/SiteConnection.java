package dev.quintet.server;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.eclipse.jetty.http.HttpMethod;
import org.eclipse.jetty.http.HttpVersion;
import org.eclipse.jetty.io.Connection;
import org.eclipse.jetty.io.EndPoint;
import org.eclipse.jetty.server.Connector;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.internal.HttpConnection;
import org.eclipse.jetty.util.thread.Scheduler;
import org.jspecify.annotations.Nullable;

/**
 * Jetty's HTTP/1 connection, with two things that its public API does not offer: the request target as it was sent, and
 * a deadline for the whole of a request's head.
 */
final class SiteConnection extends HttpConnection {
    private static final int CHECKS_PER_TIMEOUT = 4;

    private volatile String target = "";
    private volatile Scheduler.@Nullable Task nextCheck;

    static final class Factory extends HttpConnectionFactory {
        Factory(HttpConfiguration http) {
            super(http);
        }

        @Override
        public Connection newConnection(Connector connector, EndPoint endPoint) {
            return configure(new SiteConnection(getHttpConfiguration(), connector, endPoint), connector, endPoint);
        }
    }

    private SiteConnection(HttpConfiguration http, Connector connector, EndPoint endPoint) {
        super(http, connector, endPoint);
    }

    /** Returns the target of a request that is under way. A connection has one at a time, also when it pipelines. */
    static String target(Request request) {
        return ((SiteConnection) request.getConnectionMetaData().getConnection()).target;
    }

    /** Hides the target from Jetty, which refuses some that are ordinary keys, such as {@code /../a} and {@code /%}. */
    @Override
    protected HttpStreamOverHTTP1 newHttpStream(String method, String uri, HttpVersion version) {
        target = uri;
        return super.newHttpStream(method, HttpMethod.CONNECT.is(method) ? "localhost:80" : "/", version);
    }

    @Override
    public void onOpen() {
        checkLater(getMessagesIn(), 0);
        super.onOpen();
    }

    @Override
    public void onClose(Throwable cause) {
        Scheduler.Task check = nextCheck;
        if (check != null) {
            check.cancel();
        }
        super.onClose(cause);
    }

    /** A stopping server shortens the idle timeout, which should only end connections that have no request. */
    @Override
    public boolean onIdleExpired(TimeoutException timeout) {
        return !(getConnector().isShutdown() && isAnswering()) && super.onIdleExpired(timeout);
    }

    private boolean isAnswering() {
        return getHttpChannel().getRequest() != null;
    }

    private void checkLater(long requests, int checksWithoutRequest) {
        long delay = getConnector().getIdleTimeout() / CHECKS_PER_TIMEOUT;
        nextCheck = getConnector()
                .getScheduler()
                .schedule(() -> check(requests, checksWithoutRequest + 1), delay, TimeUnit.MILLISECONDS);
    }

    /** Closes a connection that trickles bytes, which the idle timeout would let live for ever. */
    private void check(long requests, int checksWithoutRequest) {
        if (!getEndPoint().isOpen()) {
            return;
        }
        if (isAnswering() || getMessagesIn() != requests) {
            checkLater(getMessagesIn(), 0);
        } else if (checksWithoutRequest <= CHECKS_PER_TIMEOUT) {
            checkLater(requests, checksWithoutRequest);
        } else {
            getEndPoint().close();
        }
    }
}
