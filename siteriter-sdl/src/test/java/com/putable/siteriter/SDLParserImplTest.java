package com.putable.siteriter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.quintet.diagnostics.Limit;
import dev.quintet.diagnostics.Limits;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PrimitiveIterator;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SDLParserImplTest {
    private final SDLParser parser = new SDLParserImpl();

    @Test
    void hasNoPagesUntilALoadSucceeds() {
        assertThatIllegalStateException().isThrownBy(this::page);
        assertThatThrownBy(() -> load("a")).isInstanceOf(SDLParseException.class);
        assertThatIllegalStateException().isThrownBy(this::page);
    }

    @Test
    void refusesNulls() throws IOException {
        assertThatNullPointerException().isThrownBy(() -> parser.load(null));
        load("a = ;");
        assertThatNullPointerException().isThrownBy(() -> parser.makePage(null, new HashMap<>()));
        assertThatNullPointerException().isThrownBy(() -> parser.makePage("/", null));
    }

    @Test
    void theLastLoadWinsWhole() throws IOException {
        load("a = b; b = 'old';");
        load("c = b;");
        assertThat(page()).isEqualTo("b?");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                " \n",
                ";",
                "a",
                "a=",
                "a=b",
                "a;",
                "=b;",
                "a=b;;",
                "a:=b;",
                "::a=b;",
                "a:b:c=;",
                "a b=c;",
                "a='x;",
                "a=\"x';",
                "a=b=c;",
                "a=b:c;",
                "1a=;",
                "a=b-c;",
                "'a'=b;",
                "a:'g'=b;",
                "a=b;c",
                "a=b;:",
                "a=𝒳;"
            })
    void aSyntaxErrorNamesItsPlaceAndKeepsTheRules(String rules) throws IOException {
        load("a = 'kept';");
        assertThatThrownBy(() -> load(rules))
                .isInstanceOf(SDLParseException.class)
                .hasMessageMatching("(?s)rules:\\d+:\\d+: error\\[sdl/syntax].*");
        assertThat(page()).isEqualTo("kept");
    }

    @Test
    void aReadersOwnFailureComesThrough() throws IOException {
        load("a = 'kept';");
        Reader closed = new StringReader("a = 'new';");
        closed.close();
        assertThatThrownBy(() -> parser.load(closed)).isExactlyInstanceOf(IOException.class);
        assertThat(page()).isEqualTo("kept");
    }

    @Test
    void anyReaderWillDoAndIsLeftOpen() throws IOException {
        parser.load(trickle("a = '🦊' b; b = 'é';".chars()));
        assertThat(page()).isEqualTo("🦊é");
    }

    @Test
    void anEndlessReaderEndsAtTheSizeLimit() {
        SDLParser small = new SDLParserImpl(Limits.standard().with(Limit.SIZE, 1000));
        assertThatThrownBy(() -> small.load(trickle(IntStream.generate(() -> ' '))))
                .isInstanceOf(SDLParseException.class)
                .hasMessageContaining("limit/size");
    }

    @Test
    void drawnSelectorsGoIntoTheCallersMap() throws IOException {
        load("a = b c; b:given = 'x' | 'y'; c:drawn = '0' | '1' | '2'; d:unmet = ;");
        Map<String, Integer> selectors = new HashMap<>(Map.of("given", 3));
        String page = parser.makePage("/", selectors);
        assertThat(selectors).containsOnlyKeys("given", "drawn").containsEntry("given", 3);
        assertThat(page).isEqualTo("y" + selectors.get("drawn") % 3);
    }

    @Test
    void parsersShareNothing() throws IOException {
        load("a = b; b = 'mine';");
        new SDLParserImpl().load(new StringReader("b = 'theirs';"));
        assertThat(page()).isEqualTo("mine");
    }

    @Test
    void threadsGetWholePagesWhileAnotherLoads() throws IOException {
        String rules = "a = b b b b b b b b c; b = 'V' | 'VV' | 'V-'; c:g = 'V.' | 'V!';";
        load(rules);
        String form = page();
        load(rules.replace('V', '1'));
        List<CompletableFuture<List<String>>> readers = Stream.generate(() -> CompletableFuture.supplyAsync(
                        () -> Stream.generate(this::page)
                                .limit(20_000)
                                .distinct()
                                .toList(),
                        work -> new Thread(work).start()))
                .limit(4)
                .toList();
        for (int round = 0; !readers.stream().allMatch(CompletableFuture::isDone); round++) {
            load(rules.replace('V', round % 2 == 0 ? '2' : '1'));
        }
        assertThat(readers.stream().flatMap(it -> it.join().stream()))
                .isSubsetOf(form.replace('V', '1'), form.replace('V', '2'));
    }

    private void load(String rules) throws IOException {
        parser.load(new StringReader(rules));
    }

    private String page() {
        return parser.makePage("/", new HashMap<>());
    }

    /** Gives one character at a time, and has no marks. */
    private static Reader trickle(IntStream text) {
        PrimitiveIterator.OfInt chars = text.iterator();
        return new Reader() {
            @Override
            public int read(char[] buffer, int offset, int length) {
                if (!chars.hasNext()) {
                    return -1;
                }
                buffer[offset] = (char) chars.nextInt();
                return 1;
            }

            @Override
            public void close() {
                throw new AssertionError("the reader is the caller's to close");
            }
        };
    }
}
