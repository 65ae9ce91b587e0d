package dev.quintet.preview;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OpenedFileTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"UTF-8, CRLF", "UTF-8, CR", "UTF-16, CRLF", "UTF-16LE, LF"})
    void looksTheSameHoweverItWasSaved(String encoding, String lineEnd) throws IOException {
        String text = "a = \"é😀\"\n  b;\n\nb = a\n missing | ;\n";
        String saved = text.replace("\n", lineEnd.replace("CR", "\r").replace("LF", "\n"));
        Path file = Files.writeString(folder.resolve("SITE.SDL"), saved, Charset.forName(encoding));

        try (Served served = Served.opening(file)) {
            assertThat(served.ask("session", Map.of()).at("/file/text").asText())
                    .isEqualTo(text);
            for (String endpoint : List.of("parse", "check")) {
                assertThat(served.ask(endpoint, Served.draft("sdl", "FILE", "", text)))
                        .isEqualTo(served.ask(endpoint, Served.draft("sdl", "SCRATCH", "", text)));
            }
        }
    }

    @Test
    void keepsItsEncodingErrorAndCannotBeEdited() throws IOException {
        try (Served served = Served.opening(Files.writeString(folder.resolve("a.sdl"), "a = 'café';", ISO_8859_1))) {
            JsonNode file = served.ask("session", Map.of()).get("file");
            JsonNode findings = served.ask(
                    "check", Served.draft("sdl", "FILE", "", file.get("text").asText()));

            assertThat(file.get("isText").asBoolean()).isFalse();
            assertThat(findings.at("/problems/0/code").asText()).isEqualTo("source/encoding");
        }
    }

    @Test
    void aBinaryFileIsShownInItsTextForm() throws IOException {
        byte[] word = {(byte) 0x99, 2, 'h', 'i'};
        try (Served served = Served.opening(Files.write(folder.resolve("a.sobjb"), word))) {
            JsonNode file = served.ask("session", Map.of()).get("file");
            Map<String, String> draft =
                    Served.draft("sobject", "FILE", "", file.get("text").asText());

            assertThat(file.get("text").asText().strip()).isEqualTo("hi");
            assertThat(file.get("notice").asText()).contains("binary");
            assertThat(served.ask("parse", draft).at("/tokens/to")).hasToString("[2]");
        }
    }

    @Test
    void isFollowedOnDiskWithWhatItIncludes() throws IOException {
        Path file = Files.writeString(folder.resolve("a.trail"), "+b.trail");
        try (Served served = Served.opening(file)) {
            served.ask("check", Served.draft("trails", "FILE", "", "+b.trail"));
            long first = served.ask("session", Map.of()).at("/file/version").asLong();
            assertThat(changeSince(first, served).isMissingNode()).isTrue();

            Files.writeString(folder.resolve("b.trail"), "new");
            assertThat(changeSince(first, served).get("version").asLong()).isEqualTo(first + 1);

            Files.writeString(file, "other words");
            assertThat(changeSince(first + 1, served).get("text").asText()).isEqualTo("other words");

            Files.delete(file);
            JsonNode deleted = changeSince(first + 2, served);
            assertThat(deleted.get("text").asText()).isEqualTo("other words");
            assertThat(deleted.get("notice").asText()).contains("no such file");
        }
    }

    @Test
    void isNotTheFileOfAPageInAnotherNotation() throws IOException {
        try (Served served = Served.opening(Files.writeString(folder.resolve("a.sdl"), "a = 'x';"))) {
            assertThat(served.post("check", Served.draft("rado", "FILE", "", ""))
                            .body())
                    .isEqualTo("the preview has no such document");
        }
    }

    private static JsonNode changeSince(long version, Served served) throws IOException {
        return served.ask("change", Map.of("version", version)).path("file");
    }
}
