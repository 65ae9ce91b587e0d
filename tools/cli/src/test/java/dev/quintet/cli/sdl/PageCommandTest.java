package dev.quintet.cli.sdl;

import static org.assertj.core.api.Assertions.assertThat;

import dev.quintet.cli.Run;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PageCommandTest {
    private static final String LETTERS = "foo = bar bar bar; bar = 'a' | 'b' | 'c';";

    @Test
    void oneKeyPrintsExactlyThePageAndNoWarning() {
        assertThat(page("a = 'é ' gone; unused = ;", "/")).isEqualTo(new Run(0, "é gone?", ""));
    }

    @Test
    void severalKeysAreLinesOrAnArray() {
        assertThat(page(LETTERS, "/p0", "/p1").out()).isEqualTo("acc\nbaa\n");
        assertThat(page(LETTERS, "--format", "json", "/p0", "/p1").out()).isEqualTo("[\"acc\",\"baa\"]\n");
    }

    @Test
    void jsonKeepsLongAndEmptyPages() {
        String text = "\"🦊\\\n".repeat(5000);
        Run run = page("a = '" + text + "'; :none = ;", "--format", "json", "/", "/ss/none/");
        assertThat(run.json()).map(it -> it.textValue()).containsExactly(text, "");
    }

    @Test
    void givenSelectorsHoldForEveryKeyAndDrawnOnesDoNot() {
        String rules = "a = b c; b:x = '0'|'1'|'2'; c:y = '0'|'1'|'2'|'3'|'4'|'5'|'6';";
        String first = page(rules, "--select", "x=-1", "/one").out();
        String second = page(rules, "--select", "x=-1", "/two").out();
        assertThat(first).startsWith("2").isNotEqualTo(second);
        assertThat(page(rules, "--select", "x=-1", "/one", "/two").out()).isEqualTo(first + "\n" + second + "\n");
    }

    @Test
    void aSelectorIsAnInteger() {
        assertThat(page(LETTERS, "--select", "x=many", "/").status()).isEqualTo(2);
    }

    @Test
    void aRunawayPageLeavesNoOutput(@TempDir Path folder) {
        String rules = "a = 'x'; :b = 'y' b;";
        Run run = page(rules, "--limit", "output=20000", "/", "/ss/b/");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.codes()).containsExactly("limit/output");
        assertThat(run.out()).isEmpty();

        page(rules, "--limit", "steps=9", "-o", folder.resolve("page.html").toString(), "/ss/b/");
        assertThat(folder).isEmptyDirectory();
    }

    private static Run page(String rules, String... args) {
        return Run.withInput(
                rules,
                Stream.concat(Stream.of("sdl", "page", "-"), Stream.of(args)).toArray(String[]::new));
    }
}
