package dev.quintet.sdl;

import static dev.quintet.sdl.Rules.chain;
import static dev.quintet.sdl.Rules.site;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.diagnostics.DiagnosticException;
import dev.quintet.diagnostics.Limit;
import dev.quintet.diagnostics.Limits;
import java.io.Reader;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PageLimitsTest {
    @Test
    void aLongChainNeedsNoJavaStack() {
        Site site = site(chain(100_000, "THIS = NEXT 'x';") + "r100000 = ;");
        assertThat(limited(site, Limit.DEPTH, 1).page("/")).isEqualTo("x".repeat(100_000));
    }

    @ParameterizedTest
    @ValueSource(strings = {"a = a;", "a = a a;", "a = 'x' a;"})
    void unfinishedSequencesAreBoundedWhateverTheStepsLimit(String rules) {
        Diagnostic error = failure(limited(site(rules), Limit.STEPS, Long.MAX_VALUE));
        assertThat(error.code()).isEqualTo("limit/steps");
        assertThat(error.message()).contains("5,000,000 sequences are unfinished");
    }

    @Test
    void aStepIsOneToken() {
        Site site = site("a = 'x' '' b gone; b = c c; c = 'y' 'z';");
        assertThat(limited(site, Limit.STEPS, 10).page("/")).isEqualTo("xyzyzgone?");
        assertThat(failure(limited(site, Limit.STEPS, 9)).code()).isEqualTo("limit/steps");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 100, 4096, 8192, 30_000})
    void aPageMayFillTheOutputLimitExactly(int length) {
        for (String letter : new String[] {"x", "日"}) {
            Site site = site("a = b c; b = '" + letter.repeat(length) + "'; c = c2; c2 = ;");
            assertThat(limited(site, Limit.OUTPUT, length).page("/")).hasSize(length);
            assertThat(failure(limited(site, Limit.OUTPUT, length - 1)).code()).isEqualTo("limit/output");
        }
    }

    @Test
    void workWithoutOutputEndsAtTheStepsLimit() {
        Site site = site(chain(60, "THIS = NEXT NEXT;") + "r60 = ;");
        assertThat(failure(limited(site, Limit.STEPS, 100_000)).code()).isEqualTo("limit/steps");
    }

    @Test
    void theErrorPointsAtTheRuleThatRanAway() {
        Site site = site("page = 'Hello' laugh; laugh = ha laugh; ha = 'ha';");
        assertThat(failure(limited(site, Limit.OUTPUT, 1000)).span().text()).isEqualTo("laugh");
    }

    @Test
    void aReaderThatHasFailedNeverReportsACleanEnd() {
        Reader page = limited(site("a = 'long';"), Limit.OUTPUT, 3).reader("/", Map.of());
        assertThatThrownBy(page::read).isInstanceOf(DiagnosticException.class);
        assertThatThrownBy(page::read).isInstanceOf(DiagnosticException.class);
    }

    private static Site limited(Site site, Limit limit, long value) {
        return site.withLimits(Limits.standard().with(limit, value));
    }

    private static Diagnostic failure(Site site) {
        return catchThrowableOfType(DiagnosticException.class, () -> site.page("/"))
                .diagnostics()
                .get(0);
    }
}
