package dev.quintet.lsp;

import static dev.quintet.lsp.Json.at;
import static dev.quintet.lsp.Json.number;
import static dev.quintet.lsp.Json.position;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import dev.quintet.diagnostics.notation.Notations;
import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProtocolTest {
    private static final Map<String, Object> NONE = Map.of();
    private static final Map<String, Object> SOMEWHERE =
            Map.of("textDocument", Map.of("uri", "untitled:unopened"), "position", position(0, 0));

    private final Client client = new Client(Notations.installed());

    @AfterEach
    void stop() throws IOException {
        client.close();
    }

    @Test
    void offersEverythingToAClientThatAnnouncesNothing() {
        JsonElement capabilities = at(client.result("initialize", NONE), "capabilities");
        client.tell("initialized", NONE);
        client.call("shutdown", NONE);

        assertThat(Json.string(capabilities, "positionEncoding")).isEqualTo("utf-16");
        assertThat(capabilities.getAsJsonObject().keySet())
                .contains("semanticTokensProvider", "documentSymbolProvider", "hoverProvider", "definitionProvider")
                .contains("referencesProvider", "completionProvider", "codeActionProvider", "textDocumentSync");
        assertThat(client.received).as("requests from the server").noneMatch(it -> it.has("method"));
    }

    @Test
    void holdsTheClientToTheLifeCycle() {
        assertThat(errorOf("textDocument/hover", SOMEWHERE)).isEqualTo(-32002);
        client.result("initialize", NONE);
        assertThat(errorOf("initialize", NONE)).isEqualTo(-32600);
        assertThat(client.result("shutdown", NONE).isJsonNull()).isTrue();
        assertThat(errorOf("textDocument/hover", SOMEWHERE)).isEqualTo(-32600);
        client.tell("exit", NONE);

        assertThat(client.awaitEnd()).isTrue();
    }

    @Test
    void endsOnExitThoughTheStreamStaysOpen() {
        client.tell("exit", NONE);

        assertThat(client.awaitEnd()).isFalse();
    }

    @Test
    void refusesUnknownAndMalformedRequestsAndGoesOn() {
        client.result("initialize", NONE);
        client.tell("$/unheardOf", NONE);
        client.tell("textDocument/didOpen", NONE);

        assertThat(errorOf("textDocument/rename", SOMEWHERE)).isEqualTo(-32601);
        assertThat(errorOf("textDocument/hover", NONE)).isEqualTo(-32602);
        assertThat(errorOf("textDocument/hover", Map.of("position", "here"))).isEqualTo(-32602);
        assertThat(client.result("textDocument/hover", SOMEWHERE).isJsonNull()).isTrue();
        assertThat(client.log).containsExactly("a notification was ignored: `textDocument` is missing");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "{", "[]", "null", "{\"id\": 1.5}", "not JSON"})
    void findsTheNextMessageAfterOneThatIsNotJsonRpc(String body) {
        client.send(body + " ".repeat(20_000));

        assertThat(client.call("initialize", NONE).has("result")).isTrue();
        assertThat(number(client.received.get(0), "error.code")).isEqualTo(-32700);
    }

    @Test
    void readsHeadersInAnyCaseAndEchoesStringIds() {
        String body = "{\"jsonrpc\":\"2.0\",\"params\":{},\"id\":\"a\",\"method\":\"initialize\"}";
        client.write("content-length: " + body.length() + "\r\nContent-Type: application/json; charset=utf8\r\n\r\n");
        client.write(body);

        assertThat(Json.string(client.await(it -> it.has("result")), "id")).isEqualTo("a");
    }

    private int errorOf(String method, Object params) {
        return number(client.call(method, params), "error.code");
    }
}
