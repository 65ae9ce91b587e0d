package dev.quintet.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import dev.quintet.diagnostics.notation.Notations;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A started server with a folder of its own, and a client that announces no capabilities. */
abstract class EditorSession {
    @TempDir
    Path folder;

    Client client;
    List<String> legend;

    Notations notations() {
        return Notations.installed();
    }

    Map<String, Object> capabilities() {
        return Map.of();
    }

    @BeforeEach
    void start() {
        client = new Client(notations());
        JsonElement answer = client.result(
                "initialize", Map.of("rootUri", folder.toUri().toString(), "capabilities", capabilities()));
        legend =
                Json.at(answer, "capabilities.semanticTokensProvider.legend.tokenTypes")
                        .getAsJsonArray()
                        .asList()
                        .stream()
                        .map(JsonElement::getAsString)
                        .toList();
        client.tell("initialized", Map.of());
    }

    @AfterEach
    void stop() throws IOException {
        client.close();
        assertThat(client.log).as("faults that the server logged").isEmpty();
    }

    /** Returns a file that is not open. */
    Buffer file(String name) {
        return new Buffer(client, folder.resolve(name).toUri().toString());
    }

    /** Opens a text that is not on the disk. */
    Buffer open(String name, String text) {
        return file(name).open("plaintext", text);
    }

    void save(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        Files.writeString(folder.resolve(name), text);
    }
}
