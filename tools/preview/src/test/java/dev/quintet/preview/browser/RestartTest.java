package dev.quintet.preview.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** A page that outlives its preview. */
class RestartTest extends InBrowser {
    @Test
    void theFileIsFollowedAcrossARestart() throws IOException {
        Path file = open("a.trail", "before");

        served.close();
        served = served.restartedOn(Files.writeString(file, "after"));

        expect("#views pre", "after");
        expect("#trouble", "");
    }

    @Test
    void anotherFileIsNotTakenForThisOne() throws IOException {
        open("a.trail", "mine");

        served = served.restartedOn(Files.writeString(folder.resolve("b.trail"), "other"));

        expect("#trouble", "The preview now serves another file. Download any edits, then reload the page.");
        assertThat(texts(".cm-line")).containsExactly("mine");
    }
}
