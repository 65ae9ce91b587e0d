package dev.quintet.lsp;

import static dev.quintet.lsp.Json.at;
import static dev.quintet.lsp.Json.number;
import static dev.quintet.lsp.Json.objects;
import static dev.quintet.lsp.Json.position;
import static dev.quintet.lsp.Json.string;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** A file as an editor holds it. A cursor is given as a piece of the text with {@code ^} in it. */
final class Buffer {
    private final Client client;
    private final String uri;
    private String text = "";
    private int version;

    Buffer(Client client, String uri) {
        this.client = client;
        this.uri = uri;
    }

    String text() {
        return text;
    }

    Buffer open(String languageId, String content) {
        text = content;
        Object item = Map.of("uri", uri, "languageId", languageId, "version", ++version, "text", text);
        client.tell("textDocument/didOpen", Map.of("textDocument", item));
        return this;
    }

    void close() {
        client.tell("textDocument/didClose", params(Map.of()));
    }

    /** Sends a whole new text. */
    void set(String content) {
        text = content;
        change(Map.of("text", text));
    }

    /** Sends a change of the first place that has the old text. */
    void replace(String old, String replacement) {
        int start = offset("^" + old);
        replace(start, start + old.length(), replacement);
    }

    JsonElement ask(String method, Map<String, Object> more) {
        return client.result("textDocument/" + method, params(more));
    }

    JsonElement ask(String method, String cursor) {
        return ask(method, Map.of("position", positionOf(offset(cursor))));
    }

    /** Waits for the diagnostics of the present version. */
    List<JsonObject> diagnostics() {
        return objects(at(published(it -> it.has("version") && number(it, "version") == version), "diagnostics"));
    }

    /** Waits for the diagnostics of the present version, and returns each as "code line:character". */
    List<String> problems() {
        return describe(diagnostics());
    }

    /** Waits until the latest diagnostics have these codes, as after a change to another file. */
    void awaitCodes(String... codes) {
        published(it -> objects(it.get("diagnostics")).stream()
                .map(found -> string(found, "code"))
                .toList()
                .equals(List.of(codes)));
    }

    /** Returns all that was ever published for this file. */
    List<JsonObject> history() {
        return client.received.stream()
                .filter(it -> it.has("method") && string(it, "method").endsWith("publishDiagnostics"))
                .map(it -> it.getAsJsonObject("params"))
                .filter(it -> string(it, "uri").equals(uri))
                .toList();
    }

    List<String> definitions(String cursor) {
        return objects(ask("definition", cursor)).stream().map(Json::location).toList();
    }

    List<String> references(String cursor, boolean withDeclaration) {
        Object context = Map.of("includeDeclaration", withDeclaration);
        return objects(ask("references", Map.of("position", positionOf(offset(cursor)), "context", context))).stream()
                .map(Json::location)
                .toList();
    }

    String hover(String cursor) {
        return string(ask("hover", cursor), "contents.value");
    }

    List<String> completions(String cursor) {
        return objects(at(ask("completion", cursor), "items")).stream()
                .map(it -> string(it, "label"))
                .toList();
    }

    List<String> outline() {
        return objects(ask("documentSymbol", Map.of())).stream()
                .map(it -> string(it, "name"))
                .toList();
    }

    /** Applies the only quick fix at a cursor, and returns its title. */
    String quickFix(String cursor) {
        Object point = positionOf(offset(cursor));
        List<JsonObject> actions = objects(ask("codeAction", Map.of("range", Map.of("start", point, "end", point))));
        assertThat(actions).hasSize(1);
        apply(objects(at(actions.get(0), "edit.changes").getAsJsonObject().get(uri))
                .get(0));
        return string(actions.get(0), "title");
    }

    void apply(JsonElement edit) {
        replace(offsetOf(at(edit, "range.start")), offsetOf(at(edit, "range.end")), string(edit, "newText"));
    }

    /** Returns each semantic token as "text:type", with a star if it is a declaration. */
    List<String> tokens(List<String> legend) {
        List<JsonElement> data = at(ask("semanticTokens/full", Map.of()), "data")
                .getAsJsonArray()
                .asList();
        List<String> lines = text.lines().toList();
        List<String> tokens = new ArrayList<>();
        int line = 0;
        int column = 0;
        for (int i = 0; i < data.size(); i += 5) {
            line += data.get(i).getAsInt();
            column = data.get(i + 1).getAsInt() + (data.get(i).getAsInt() == 0 ? column : 0);
            tokens.add(lines.get(line)
                            .substring(column, column + data.get(i + 2).getAsInt()) + ":"
                    + legend.get(data.get(i + 3).getAsInt())
                    + "*".repeat(data.get(i + 4).getAsInt()));
        }
        return tokens;
    }

    Map<String, Object> params(Map<String, Object> more) {
        Map<String, Object> params = new HashMap<>(more);
        params.put("textDocument", Map.of("uri", uri, "version", version));
        return params;
    }

    private static List<String> describe(List<JsonObject> diagnostics) {
        return diagnostics.stream()
                .map(it -> string(it, "code") + " " + Json.start(it.get("range")))
                .toList();
    }

    private JsonObject published(Predicate<JsonObject> wanted) {
        while (true) {
            Optional<JsonObject> latest = history().stream().reduce((earlier, later) -> later);
            if (latest.filter(wanted).isPresent()) {
                return latest.get();
            }
            client.receive();
        }
    }

    private void replace(int start, int end, String replacement) {
        Object range = Map.of("start", positionOf(start), "end", positionOf(end));
        text = text.substring(0, start) + replacement + text.substring(end);
        change(Map.of("range", range, "text", replacement));
    }

    private void change(Object change) {
        version++;
        client.tell("textDocument/didChange", params(Map.of("contentChanges", List.of(change))));
    }

    private int offset(String cursor) {
        int caret = cursor.lastIndexOf('^');
        String piece = cursor.substring(0, caret) + cursor.substring(caret + 1);
        assertThat(text).contains(piece);
        return text.indexOf(piece) + caret;
    }

    private Object positionOf(int offset) {
        String[] lines = text.substring(0, offset).split("\r\n|\r|\n", -1);
        return position(lines.length - 1, lines[lines.length - 1].length());
    }

    private int offsetOf(JsonElement position) {
        Object wanted = position(number(position, "line"), number(position, "character"));
        int offset = text.length();
        while (!positionOf(offset).equals(wanted)) {
            offset--;
        }
        return offset;
    }
}
