package dev.quintet.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckCommandTest {
    @TempDir
    Path folder;

    @Test
    void searchesFoldersInOrderAndInAnyCase() {
        Run.file(folder, "my files/B.SDL", "a = ;;");
        Run.file(folder, "my files/A/a.sdl", "a = b;");
        Run.file(folder, "my files/notes.txt", "not a notation");
        Run.file(folder, "my files/._B.SDL", "\0\5 a resource fork");

        Run run = Run.of("check", folder.toString());

        assertThat(run.codes()).containsExactly("sdl/undefined-symbol", "sdl/syntax");
        assertThat(run.err()).endsWith("Checked 2 files: 1 error, 1 warning.\n");
        assertThat(run.out()).isEmpty();
        assertThat(run.status()).isEqualTo(1);
    }

    @Test
    void warningsFailOnlyWhenStrict() {
        String file = Run.file(folder, "a.sdl", "a = b;");

        assertThat(Run.of("check", file).status()).isZero();
        assertThat(Run.of("check", "--strict", file).status()).isEqualTo(1);
    }

    @Test
    void aFileNamedTwiceIsReportedOnce() {
        String file = Run.file(folder, "a.sdl", "a = b;");

        assertThat(Run.of("check", file, folder.toString()).codes()).hasSize(1);
    }

    @Test
    void aMissingFileDoesNotStopTheOthers() {
        Run run = Run.of("check", "nope.sdl", Run.file(folder, "a.sdl", "a"));

        assertThat(run.err()).contains("cannot read `nope.sdl`: there is no such file");
        assertThat(run.codes()).containsExactly("sdl/syntax");
        assertThat(run.status()).isEqualTo(2);
    }

    @Test
    void anUnknownExtensionNeedsAs() {
        String file = Run.file(folder, "rules.txt", "a = ;");

        assertThat(Run.of("check", file).err()).contains("--as");
        assertThat(Run.of("check", file).status()).isEqualTo(2);
        assertThat(Run.of("check", "--as", "sdl", file).status()).isZero();
    }

    @Test
    void aLegacyEncodingIsReadOnRequest() throws IOException {
        Path file = Files.writeString(folder.resolve("a.sdl"), "é = '€';", Charset.forName("windows-1252"));

        assertThat(Run.of("check", file.toString()).codes()).containsExactly("source/encoding");
        assertThat(Run.of("check", "--encoding", "cp1252", file.toString()).status())
                .isZero();
    }

    @Test
    void jsonHasEveryMember() {
        Run run = Run.withInput("a = '😀'; a = ;", "check", "--as", "sdl", "--format", "json", "-");

        assertThat(run.out()).isEqualToIgnoringNewLines("""
                [{"code":"sdl/redefined-rule","severity":"warning",
                "message":"`a` is defined again, so this rule has no effect",
                "file":"<stdin>","line":1,"column":1,"endLine":1,"endColumn":2,
                "related":[{"message":"this rule replaces it",
                "file":"<stdin>","line":1,"column":10,"endLine":1,"endColumn":11}],
                "hint":"to offer the sequences of both, join them with `|`"}]""");
    }

    @Test
    void sarifHasRulesPlacesAndFixes() {
        JsonNode log = Run.of("check", "--format", "sarif", Run.file(folder, "my site.sdl", ":page = | Page;"))
                .json();
        JsonNode result = log.at("/runs/0/results/0");

        assertThat(log.get("version").asText()).isEqualTo("2.1.0");
        assertThat(log.at("/runs/0/tool/driver/rules").findValuesAsText("id")).containsExactly("sdl/undefined-symbol");
        assertThat(result.get("level").asText()).isEqualTo("warning");
        assertThat(result.at("/locations/0/physicalLocation/artifactLocation/uri")
                        .asText())
                .endsWith("/my%20site.sdl");
        assertThat(result.at("/locations/0/physicalLocation/region/startColumn").asInt())
                .isEqualTo(11);
        assertThat(result.at("/fixes/0/artifactChanges/0/replacements/0/insertedContent/text")
                        .asText())
                .isEqualTo("page");
    }
}
