package dev.quintet.lsp;

import static dev.quintet.lsp.Json.objects;
import static dev.quintet.lsp.Json.string;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.util.Map;
import org.junit.jupiter.api.Test;

class CapableClientTest extends EditorSession {
    @Override
    Map<String, Object> capabilities() {
        return Map.of(
                "textDocument", Map.of("documentSymbol", Map.of("hierarchicalDocumentSymbolSupport", true)),
                "workspace", Map.of("didChangeWatchedFiles", Map.of("dynamicRegistration", true)));
    }

    @Test
    void isAskedToWatchFiles() {
        JsonObject request = client.await(it -> it.has("method") && it.has("id"));
        client.send("{\"jsonrpc\":\"2.0\",\"id\":" + request.get("id") + ",\"result\":null}");

        assertThat(string(request, "method")).isEqualTo("client/registerCapability");
        assertThat(request.toString()).contains("workspace/didChangeWatchedFiles");
    }

    @Test
    void getsBothRangesOfEachSymbol() {
        Buffer site = open("site.sdl", ":page =\n 'a';");
        JsonObject page = objects(site.ask("documentSymbol", Map.of())).get(0);

        assertThat(Json.range(page.get("range"))).isEqualTo("0:0-1:5");
        assertThat(Json.range(page.get("selectionRange"))).isEqualTo("0:1-0:5");
    }
}
