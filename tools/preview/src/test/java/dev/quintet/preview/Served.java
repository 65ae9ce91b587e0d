package dev.quintet.preview;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.quintet.diagnostics.Source;
import dev.quintet.diagnostics.Workspace;
import dev.quintet.diagnostics.notation.Notation;
import dev.quintet.diagnostics.notation.Notations;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;

/** A preview of the installed notations and {@link Trails}, with a client that can send it any header. */
public final class Served implements AutoCloseable {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final Notations NOTATIONS =
            Notations.of(Stream.concat(Notations.installed().all().stream(), Stream.of(new Trails()))
                    .toArray(Notation[]::new));

    final List<Throwable> bugs = new CopyOnWriteArrayList<>();
    private final Preview preview;

    record Answer(int status, String head, String body) {}

    private Served(Preview.Builder builder, int port) throws IOException {
        preview = builder.onBug(bugs::add).start(port);
    }

    public static Served withoutFile() throws IOException {
        return new Served(Preview.of(NOTATIONS, Workspace.standard()), 0);
    }

    public static Served opening(Path file) throws IOException {
        return opening(Source.read(file));
    }

    static Served opening(Source source) throws IOException {
        return opening(source, 0);
    }

    private static Served opening(Source source, int port) throws IOException {
        return new Served(
                Preview.of(NOTATIONS, Workspace.standard())
                        .opening(NOTATIONS.forSource(source).orElseThrow(), source),
                port);
    }

    /** Starts another preview on the port that this one had. */
    public Served restartedOn(Path file) throws IOException {
        close();
        return opening(Source.read(file), uri().getPort());
    }

    static Map<String, String> draft(String notation, String origin, String name, String text) {
        return Map.of("notation", notation, "origin", origin, "name", name, "text", text);
    }

    public URI uri() {
        return preview.uri();
    }

    String ownHost() {
        return "Host: " + uri().getAuthority();
    }

    Answer get(String path) throws IOException {
        return send("GET " + path, "", ownHost());
    }

    Answer post(String endpoint, Object question) throws IOException {
        String body = question instanceof String text ? text : JSON.writeValueAsString(question);
        return send("POST /api/" + endpoint, body, ownHost(), "Content-Type: application/json");
    }

    JsonNode ask(String endpoint, Object question) throws IOException {
        Answer answer = post(endpoint, question);
        assertThat(answer.status()).as("%s %s", answer.body(), bugs).isEqualTo(200);
        return JSON.readTree(answer.body());
    }

    JsonNode run(Map<String, String> draft, Object inputs) throws IOException {
        return ask("run", Map.of("draft", draft, "inputs", inputs));
    }

    /** Speaks HTTP/1.0, so that the answer is one piece and the Host header may be left out. */
    Answer send(String request, String body, String... headers) throws IOException {
        try (Socket socket = new Socket(uri().getHost(), uri().getPort())) {
            StringBuilder message = new StringBuilder(request + " HTTP/1.0\r\n");
            Stream.of(headers).forEach(it -> message.append(it).append("\r\n"));
            message.append("Content-Length: " + body.getBytes(UTF_8).length + "\r\n\r\n" + body);
            socket.getOutputStream().write(message.toString().getBytes(UTF_8));
            String[] parts = new String(socket.getInputStream().readAllBytes(), UTF_8).split("\r\n\r\n", 2);
            return new Answer(Integer.parseInt(parts[0].split(" ", 3)[1]), parts[0], parts[1]);
        }
    }

    @Override
    public void close() {
        preview.close();
    }
}
