package dev.quintet.preview;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.quintet.diagnostics.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FileAccessTest {
    @TempDir
    Path folder;

    private Served served;

    @BeforeEach
    void start() throws IOException {
        Files.writeString(folder.resolve("near.trail"), "near +far.trail");
        Files.writeString(folder.resolve("far.trail"), "far");
        Files.writeString(folder.resolve("private.trail"), "hidden");
        served = Served.opening(Files.writeString(folder.resolve("main.trail"), "main +near.trail"));
    }

    @AfterEach
    void stop() {
        served.close();
    }

    @Test
    void theOpenedFileReadsWhatItIncludesAlsoWhenEdited() throws IOException {
        assertThat(run("FILE", "main +near.trail")).isEqualTo("main near far");
        assertThat(run("FILE", "+far.trail edited")).isEqualTo("far edited");
    }

    @Test
    void textPastedOverTheOpenedFileReadsNothingMore() throws IOException {
        String refusal = "the preview reads only what the saved file includes; save it first";

        assertThat(run("FILE", "+private.trail")).isEqualTo(refusal);
        assertThat(run("FILE", "+" + folder.resolve("private.trail"))).isEqualTo(refusal);
        assertThat(run("FILE", "+missing.trail")).isEqualTo(refusal);
    }

    @Test
    void savingTheFileChangesWhatItMayRead() throws IOException {
        assertThat(run("FILE", "+near.trail")).isEqualTo("near far");

        Files.writeString(folder.resolve("main.trail"), "+private.trail");

        assertThat(run("FILE", "+private.trail")).isEqualTo("hidden");
        assertThat(run("FILE", "+near.trail")).contains("reads only");
    }

    @Test
    void pastedTextReadsNoFiles() throws IOException {
        assertThat(run("SCRATCH", "+" + folder.resolve("near.trail"))).startsWith("pasted text reads no files");
    }

    @Test
    void standardInputReadsNoFiles() throws IOException {
        String text = "+" + folder.resolve("near.trail");
        served.close();
        served = Served.opening(Source.of("input.trail", text));

        assertThat(run("FILE", text)).endsWith("standard input reads no files");
    }

    @Test
    void theNameOfADraftIsNeverAPath() throws IOException {
        String name = folder.resolve("private.trail").toString();

        assertThat(served.post("check", Served.draft("trails", "EXAMPLE", name, ""))
                        .status())
                .isEqualTo(400);
    }

    @Test
    void aRauzyLibraryIsGuardedLikeAnyInclude() throws IOException {
        Files.writeString(folder.resolve("own-parts.rau"), "{\"nature\": \"library\"}");
        String model = "{\"nature\": \"object\", \"library\": \"own-parts.rau\"}";
        served.close();
        served = Served.opening(Files.writeString(folder.resolve("model.rau"), model));
        String example = served.ask("guide", Map.of("name", "rauzy"))
                .at("/examples/0/name")
                .asText();

        assertThat(served.ask("check", Served.draft("rauzy", "FILE", "", model)).get("problems"))
                .isEmpty();
        assertThat(served.ask("check", Served.draft("rauzy", "SCRATCH", "", model))
                        .toString())
                .contains("pasted text reads no files");
        assertThat(served.ask("check", Served.draft("rauzy", "EXAMPLE", example, model))
                        .toString())
                .contains("an example reads only the other examples");
    }

    /** Returns the stops, or else the first error. */
    private String run(String origin, String text) throws IOException {
        JsonNode outcome = served.run(Served.draft("trails", origin, "", text), Map.of());
        return outcome.at(outcome.get("problems").isEmpty() ? "/views/1/text" : "/problems/0/message")
                .asText();
    }
}
