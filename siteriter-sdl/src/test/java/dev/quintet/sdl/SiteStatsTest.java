package dev.quintet.sdl;

import static dev.quintet.sdl.Rules.chain;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.quintet.sdl.SiteStats.Figure;
import dev.quintet.sdl.SiteStats.Start;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SiteStatsTest {
    @ParameterizedTest
    @CsvSource(delimiterString = "->", quoteCharacter = '`', textBlock = """
            a = ;                                            -> 1, 0, 0
            a = b b b; b = 'x' | 'yy' | 'zzz';               -> 27, 3, 6
            a = 'x' | 'x' | gone;                            -> 3, 1, 2.33333
            a = 'x' a | ;                                    -> infinite, 0, 1
            a = 'x' b | 'y'; b = 'z' a | ;                   -> infinite, 1, 1.66667
            a = a a | 'x' | 'y';                             -> infinite, 1, 2
            a = a a | 'x';                                   -> infinite, 1, infinite
            a = a a a | 'x' | 'y';                           -> infinite, 1, infinite
            a = a | ;                                        -> infinite, 0, 0
            a = a;                                           -> 0, infinite, infinite
            a = 'x' | b; b = b 'y';                          -> 1, 1, infinite
            a = 'x'; unused = unused | ;                     -> 1, 1, 1
            a = b c; b:g = 'x' | 'long'; c:g = 'long' | 'y'; -> 2, 5, 5
            a = 'x' | b; b:g = '1' | '2';                    -> 3, 1, 1
            a = b c; b:g = | 'x'; c:g = | 'y' | 'zz';        -> 6, 0, 1.5
            a:g = 'x' a | 'y';                               -> 1, 1, infinite
            a = b a | ; b:g = 'x' | 'yyy';                   -> infinite, 0, 2
            a:g = b | 'x'; b:g = 'y' | a;                    -> AT_MOST 2, 1, 1
            """)
    void waysShortestAndExpected(String rules, String figures) {
        assertThat(figures(rules)).isEqualTo(figures);
    }

    @Test
    void listsEveryStartWithItsKeys() {
        SiteStats stats = Rules.stats(":a = b; b = ; :c = ; ROBOTS_TXT = ; b = 'again';");
        assertThat(stats.rules()).isEqualTo(4);
        assertThat(stats.starts())
                .extracting(Start::name, Start::keys)
                .containsExactly(
                        tuple("a", List.of("*", "/ss/a/*")),
                        tuple("c", List.of("/ss/c/*")),
                        tuple("ROBOTS_TXT", List.of("/robots.txt")));
    }

    @Test
    void tooManySelectorsGiveBoundsThatSaySo() {
        String rules = chain(16, "THIS = vTHIS vTHIS NEXT; vTHIS:THIS = 'x' | 'yy';") + "r16 = ; :plain = 'x' | ;";
        assertThat(figures(rules)).isEqualTo("AT_MOST 4294970000, AT_LEAST 32, ESTIMATE 48");
        assertThat(show(Rules.stats(rules).starts().get(1).ways())).isEqualTo("2");
    }

    @Test
    void numbersThatExplodeStopGrowing() {
        Start start = Rules.stats(chain(2000, "THIS = NEXT NEXT;") + "r2000 = 'x' | 'y';")
                .starts()
                .get(0);
        assertThat(List.of(start.ways(), start.shortest(), start.expected()))
                .allMatch(it -> it.accuracy() == SiteStats.Accuracy.AT_LEAST
                        && it.value().isPresent());
    }

    @Test
    void longChainsAndRingsNeedNoJavaStack() {
        assertThat(figures(chain(50_000, "THIS = 'x' NEXT;") + "r50000 = ;")).isEqualTo("1, 50000, 50000");
        assertThat(figures(chain(20_000, "THIS = 'x' NEXT;") + "r20000 = r0 | ;"))
                .isEqualTo("infinite, 20000, 40000");
        assertThat(figures(chain(1000, "THIS = 'x' NEXT;") + "r1000 = r0 r0 | ;"))
                .isEqualTo("infinite, 1000, infinite");
    }

    private static String figures(String rules) {
        Start start = Rules.stats(rules).starts().get(0);
        return show(start.ways()) + ", " + show(start.shortest()) + ", " + show(start.expected());
    }

    private static String show(Figure<?> figure) {
        String number = figure.value()
                .map(it -> new BigDecimal(it.toString(), new MathContext(6))
                        .stripTrailingZeros()
                        .toPlainString())
                .orElse("infinite");
        return figure.accuracy() == SiteStats.Accuracy.EXACT ? number : figure.accuracy() + " " + number;
    }
}
