package dev.quintet.lsp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.quintet.diagnostics.Workspace;
import dev.quintet.diagnostics.notation.Notations;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Predicate;

/** Talks to a server over its two streams. It shares no protocol code with the server. */
final class Client implements AutoCloseable {
    static final int PATIENCE_SECONDS = 60;

    final List<String> log = new CopyOnWriteArrayList<>();
    /** Every message that the server has sent so far, as far as they were waited for. */
    final List<JsonObject> received = new ArrayList<>();

    private final BlockingQueue<JsonObject> arriving = new LinkedBlockingQueue<>();
    private final CompletableFuture<Boolean> ended;
    private final OutputStream toServer;
    private int lastId;

    Client(Notations notations) {
        try {
            Pipe up = Pipe.open();
            Pipe down = Pipe.open();
            toServer = Channels.newOutputStream(up.sink());
            LanguageServer server = new LanguageServer(notations, Workspace.standard(), log::add);
            ended = CompletableFuture.supplyAsync(() -> serve(server, up, down), Client::start);
            start(() -> read(new BufferedInputStream(Channels.newInputStream(down.source()))));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Sends a request and returns the whole response. */
    JsonObject call(String method, Object params) {
        return response(post(method, params));
    }

    /** Sends a request and returns its id. */
    int post(String method, Object params) {
        send(new Gson().toJson(Map.of("jsonrpc", "2.0", "id", ++lastId, "method", method, "params", params)));
        return lastId;
    }

    JsonElement result(String method, Object params) {
        JsonObject response = call(method, params);
        assertThat(response.has("result")).as("a result in %s", response).isTrue();
        return response.get("result");
    }

    JsonObject response(int id) {
        return await(it -> !it.has("method") && String.valueOf(id).equals(String.valueOf(it.get("id"))));
    }

    void tell(String method, Object params) {
        send(new Gson().toJson(Map.of("jsonrpc", "2.0", "method", method, "params", params)));
    }

    void send(String body) {
        write("Content-Length: " + body.getBytes(UTF_8).length + "\r\n\r\n" + body);
    }

    void write(String raw) {
        try {
            toServer.write(raw.getBytes(UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns the first message, past or future, that fits. */
    JsonObject await(Predicate<JsonObject> wanted) {
        while (received.stream().noneMatch(wanted)) {
            receive();
        }
        return received.stream().filter(wanted).findFirst().orElseThrow();
    }

    void receive() {
        try {
            JsonObject next = arriving.poll(PATIENCE_SECONDS, SECONDS);
            assertThat(next)
                    .as("a message after %s; the log is %s", received, log)
                    .isNotNull();
            received.add(next);
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
    }

    /** Waits for the server to end, and tells whether it was shut down. */
    boolean awaitEnd() {
        return ended.orTimeout(PATIENCE_SECONDS, SECONDS).join();
    }

    @Override
    public void close() throws IOException {
        toServer.close();
        awaitEnd();
    }

    private static boolean serve(LanguageServer server, Pipe up, Pipe down) {
        try (InputStream in = Channels.newInputStream(up.source());
                OutputStream out = Channels.newOutputStream(down.sink())) {
            return server.serve(in, out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void read(InputStream fromServer) {
        try (fromServer) {
            StringBuilder header = new StringBuilder();
            for (int c = fromServer.read(); c >= 0; c = fromServer.read()) {
                if (header.append((char) c).toString().endsWith("\r\n\r\n")) {
                    int length = Integer.parseInt(
                            header.toString().replace("Content-Length:", "").strip());
                    String body = new String(fromServer.readNBytes(length), UTF_8);
                    arriving.add(JsonParser.parseString(body).getAsJsonObject());
                    header.setLength(0);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void start(Runnable work) {
        Thread thread = new Thread(work);
        thread.setDaemon(true);
        thread.start();
    }
}
