package dev.quintet.lsp;

import static dev.quintet.lsp.Json.objects;
import static dev.quintet.lsp.Json.string;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.quintet.diagnostics.notation.Notation;
import dev.quintet.diagnostics.notation.Notations;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What holds for every notation, tried on the project's examples. */
class ExamplesTest extends EditorSession {
    static List<Path> examples() throws IOException {
        Notations notations = Notations.installed();
        try (Stream<Path> files = Files.walk(Path.of("../../examples").toRealPath())) {
            return files.filter(file -> notations.all().stream()
                            .anyMatch(it -> file.toString()
                                    .endsWith("." + it.extensions().get(0))))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("examples")
    void opensCleanWithColoursAndAnOutline(Path example) throws IOException {
        Buffer file = new Buffer(client, example.toUri().toString()).open("", Files.readString(example));

        assertThat(file.problems()).isEmpty();
        assertThat(file.tokens(legend)).isNotEmpty();
        assertThat(file.outline()).isNotEmpty();
    }

    /** {@link Client#result} fails on an error response, and the session on any fault in the log. */
    @ParameterizedTest
    @MethodSource("examples")
    void answersEverythingWhereverAPieceIsCutOut(Path example) throws IOException {
        String text = Files.readString(example);
        Buffer file = new Buffer(client, example.toUri().toString()).open("", text);
        Random random = new Random(9);
        for (int i = 0; i < 12; i++) {
            int start = random.nextInt(text.length());
            String before = text.substring(0, start);
            String after = text.substring(Math.min(text.length(), start + 1 + random.nextInt(40)));
            file.set(before + after);

            Stream.of("hover", "definition", "references", "completion", "documentHighlight")
                    .forEach(method -> file.ask(method, before + "^"));
            file.tokens(legend);
            assertThat(file.outline()).noneMatch(String::isBlank);
        }
    }

    @Test
    void theExtensionsLanguagesAreNotations() throws IOException {
        JsonElement manifest = JsonParser.parseString(Files.readString(Path.of("vscode/package.json")));
        for (JsonObject language : objects(Json.at(manifest, "contributes.languages"))) {
            Notation notation = notations().named(string(language, "id")).orElseThrow();

            assertThat(language.getAsJsonArray("extensions"))
                    .allMatch(it ->
                            notation.extensions().contains(it.getAsString().substring(1)));
            assertThat(Path.of("vscode", string(language, "configuration"))).exists();
        }
    }
}
