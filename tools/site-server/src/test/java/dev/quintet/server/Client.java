package dev.quintet.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.net.Socket;
import java.util.Map;
import java.util.TreeMap;

/** One connection that sends exactly what it is given. */
final class Client implements AutoCloseable {
    private static final int PATIENCE_MILLIS = 60_000;

    private final Socket socket;
    private final InputStream in;

    record Reply(int status, Map<String, String> headers, String body) {}

    Client(SiteServer server) throws IOException {
        socket = new Socket(server.uri().getHost(), server.uri().getPort());
        socket.setSoTimeout(PATIENCE_MILLIS);
        in = new BufferedInputStream(socket.getInputStream());
    }

    static Reply get(SiteServer server, String target) throws IOException {
        try (Client client = new Client(server)) {
            return client.ask("GET", target);
        }
    }

    Reply ask(String method, String target, String... headers) throws IOException {
        send(method, target, headers);
        return method.equals("HEAD") ? head() : reply();
    }

    void send(String method, String target, String... headers) throws IOException {
        StringBuilder request = new StringBuilder(method + " " + target + " HTTP/1.1\r\nHost: localhost\r\n");
        for (String header : headers) {
            request.append(header).append("\r\n");
        }
        write(request + "\r\n");
    }

    void write(String text) throws IOException {
        socket.getOutputStream().write(text.getBytes(UTF_8));
    }

    Reply reply() throws IOException {
        Reply head = head();
        return head.status() == 304 ? head : new Reply(head.status(), head.headers(), body(head));
    }

    Reply head() throws IOException {
        int status = Integer.parseInt(line().substring(9, 12));
        Map<String, String> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        for (String line = line(); !line.isEmpty(); line = line()) {
            headers.put(line.substring(0, line.indexOf(':')), line.substring(line.indexOf(':') + 2));
        }
        return new Reply(status, headers, "");
    }

    String body(Reply head) throws IOException {
        return new String(in.readNBytes(Integer.parseInt(head.headers().get("Content-Length"))), UTF_8);
    }

    boolean hasReply() throws IOException {
        return in.available() > 0;
    }

    /** Waits for the next byte, and tells whether the server closed the connection instead. */
    boolean isClosedByServer() throws IOException {
        return in.read() < 0;
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }

    private String line() throws IOException {
        StringBuilder line = new StringBuilder();
        for (int c = in.read(); c != '\n'; c = in.read()) {
            if (c < 0) {
                throw new EOFException("the server closed the connection");
            }
            line.append((char) c);
        }
        return line.toString().strip();
    }
}
