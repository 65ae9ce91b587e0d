package dev.quintet.sdl;

import static dev.quintet.sdl.Rules.site;
import static org.assertj.core.api.Assertions.assertThat;

import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.diagnostics.Limits;
import dev.quintet.diagnostics.Result;
import dev.quintet.diagnostics.Source;
import java.io.IOException;
import java.io.Reader;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SiteTest {
    @ParameterizedTest
    @CsvSource({
        "/ss/en/, english",
        "/ss/en/x/y?z, english",
        "/ss/en, main",
        "/ss/EN/, main",
        "/ss/plain/, main",
        "/ss/unflagged/, main",
        "/ss/flagged/, second",
        "/ss//, main",
        "/x/ss/en/, main",
        "/robots.txt, main",
        "'', main"
    })
    void onlyAFlaggedRuleIsASecondaryStart(String key, String page) {
        Site site = site("""
                page = 'main'; :en = 'english'; plain = 'hidden'; ROBOTS_TXT = 'robots';
                :unflagged = 'first'; unflagged = 'second'; flagged = 'first'; :flagged = 'second';
                """);
        assertThat(site.page(key)).isEqualTo(page);
    }

    @Test
    void aRedefinitionKeepsTheDefaultStartAndDropsTheSelector() {
        Map<String, Integer> drawn = new HashMap<>();
        assertThat(site("a:g = 'old'; b = 'other'; a = 'new ' gone;").page("/", drawn))
                .isEqualTo("new gone?");
        assertThat(drawn).isEmpty();
    }

    @Test
    void onlyCheckingWarnsAndItGivesTheSiteToo() {
        Source source = Source.of("test.sdl", "a = gone;");
        Result<Site> checked = Sdl.check(source, Limits.standard());
        assertThat(checked.diagnostics()).map(Diagnostic::code).containsExactly("sdl/undefined-symbol");
        assertThat(checked.orThrow().page("/")).isEqualTo("gone?");
        assertThat(Sdl.load(source, Limits.standard()).diagnostics()).isEmpty();
    }

    @Test
    void anyRuleCanBeMadeTheStart() {
        Site site = site("a = 'x'; b = 'y';");
        assertThat(site.startingAt("b").map(it -> it.page("/"))).hasValue("y");
        assertThat(site.startingAt("B")).isEmpty();
    }

    @Test
    void literalsKeepEveryCharacter() {
        assertThat(site("a = \"it's\\\"'\"x\"\r\n;|=:\0';").page("/")).isEqualTo("it's\\\"x\"\r\n;|=:\0");
        assertThat(site("a = '\uD83E' b; b = '\uDD8A' '\uD800';").page("/")).isEqualTo("🦊\uD800");
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "10, 1", "-1, 2", "-2147483648, 1", "2147483647, 1"})
    void aGivenSelectorIsTakenModuloTheChoices(int value, String page) {
        assertThat(site("a:x = '0' | '1' | '2';").page("/", Map.of("x", value))).isEqualTo(page);
    }

    @Test
    void selectorsAreLookedUpAsTheCallersMapDoes() {
        Map<String, Integer> anyCase = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        anyCase.put("X", 2);
        assertThat(site("a:x = '0' | '1' | '2';").page("/", anyCase)).isEqualTo("2");
    }

    @Test
    void theCallersMapMayMakePagesItself() {
        Site other = site("a = 'something else';");
        Map<String, Integer> busy = new TreeMap<>((a, b) -> other.page(a).compareTo(other.page(b)));
        assertThat(site("a = 'before ' b; b:x = 'after';").page("/", busy)).isEqualTo("before after");
    }

    @ParameterizedTest
    @ValueSource(strings = {"abcdefé", "abc日本🦊"})
    void textsOfEveryLengthArriveWhole(String unit) {
        String all = unit.repeat(3000);
        for (int length : new int[] {0, 7, 8, 9, 15, 16, 17, 511, 512, 513, 1024, 4096, 8192, 8193, 20_000}) {
            String text = all.substring(0, length);
            assertThat(site("a = '" + text + "' b b '.'; b = '" + text + "';").page("/"))
                    .isEqualTo(text.repeat(3) + ".");
        }
    }

    @Test
    void aReaderEndsAndStaysEnded() throws IOException {
        Reader page = site("a = 'xy';").reader("/", Map.of());
        assertThat(page.read(new char[0])).isZero();
        assertThat(new int[] {page.read(), page.read(), page.read(), page.read()})
                .containsExactly('x', 'y', -1, -1);
        assertThat(site("a = ;").reader("/", Map.of()).read()).isEqualTo(-1);
    }

    @Test
    void namesAndWhiteSpaceAreJavas() {
        StringBuilder valid = new StringBuilder("a = ");
        StringBuilder page = new StringBuilder();
        for (char c = 0; c < Character.MAX_VALUE; c++) {
            if (Character.isWhitespace(c)) {
                valid.append(" x").append(c).append('y');
                page.append("x?y?");
            } else if (Character.isJavaIdentifierPart(c)) {
                String name = (Character.isJavaIdentifierStart(c) ? "" : "_") + c + c;
                valid.append(' ').append(name);
                page.append(name).append('?');
            } else if (";|".indexOf(c) < 0 && (c < 0x3100 || c % 61 == 0)) {
                assertThat(Sdl.load(Source.of("test.sdl", "a = x" + c + "y;"), Limits.standard())
                                .hasErrors())
                        .as("U+%04X", (int) c)
                        .isTrue();
            }
        }
        assertThat(site(valid + ";").page("/")).isEqualTo(page.toString());
    }
}
