package dev.quintet.cli.sdl;

import static org.assertj.core.api.Assertions.assertThat;

import dev.quintet.cli.Run;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StatsCommandTest {
    @Test
    void reportsEachStart() {
        assertThat(stats("a = b b; b = 'x' | 'yy' | 'yy'; :list = 'x' list | 'y'; ROBOTS_TXT = ROBOTS_TXT;"))
                .isEqualTo("""
                        rules: 4
                        start symbols: a, list, ROBOTS_TXT

                        a (the default)
                          ways to make a page: 9
                          shortest page: 2 characters
                          expected page size: 3.33 characters

                        list (/ss/list/*)
                          ways to make a page: infinite
                          shortest page: 1 character
                          expected page size: 2 characters

                        ROBOTS_TXT (/robots.txt)
                          ways to make a page: 0
                          shortest page: none can finish
                          expected page size: infinite
                        """);
    }

    @Test
    void saysWhenAFigureIsABound() {
        assertThat(stats(numbered(14, "r# = s# s# r@; s#:g# = 'x' | 'y';") + "r14 = ;"))
                .contains("at most 268435456 (an upper bound", "at least 28 characters", "(an estimate");
        assertThat(stats(numbered(40, "r# = r@ r@;") + "r40 = 'x' | 'y';"))
                .contains("at least 10^1000\n", "shortest page: 1099511627776 characters", "1.099511628E+12");
    }

    @Test
    void jsonHasEachFigureWithItsAccuracy() {
        Run run = Run.withInput("a = 'x' | 'yy' | b; b = b;", "sdl", "stats", "--format", "json", "-");
        assertThat(run.out().replace('"', '\''))
                .isEqualTo("{'rules':2,'starts':[{'name':'a','keys':['*'],'ways':{'value':'2','accuracy':'exact'},"
                        + "'shortest':{'value':1,'accuracy':'exact'},"
                        + "'expected':{'value':'infinite','accuracy':'exact'}}]}\n");
    }

    @Test
    void refusesBadRules() {
        Run run = Run.withInput("a = ", "sdl", "stats", "-");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.codes()).containsExactly("sdl/syntax");
    }

    private static String stats(String rules) {
        return Run.withInput(rules, "sdl", "stats", "-").out();
    }

    private static String numbered(int count, String rule) {
        return IntStream.range(0, count)
                .mapToObj(i -> rule.replace("#", "" + i).replace("@", "" + (i + 1)))
                .collect(Collectors.joining());
    }
}
