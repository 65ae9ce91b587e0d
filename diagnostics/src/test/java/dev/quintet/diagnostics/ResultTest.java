package dev.quintet.diagnostics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

class ResultTest {
    private static final Span SPAN = Source.of("a", "text").span(1, 2);
    private static final Diagnostic WARNING = Diagnostic.warning("x/odd", SPAN, "odd");
    private static final Diagnostic ERROR = Diagnostic.error("x/bad", SPAN, "bad");

    @Test
    void stagesKeepEarlierWarnings() {
        Result<Integer> result = Result.of("text", List.of(WARNING)).flatMap(text -> Result.of(text.length()));

        assertThat(result.value()).contains(4);
        assertThat(result.diagnostics()).containsExactly(WARNING);
    }

    @Test
    void aStageDoesNotRunOnWhatWasRefused() {
        Result<String> result = Result.of("text", List.of(WARNING, ERROR)).flatMap(text -> {
            throw new AssertionError("ran on " + text);
        });

        assertThatThrownBy(result::orThrow)
                .isInstanceOf(DiagnosticException.class)
                .hasMessage("a:1:2: warning[x/odd]: odd\na:1:2: error[x/bad]: bad");
    }

    @Test
    void deepWorkGetsItsStackAndPassesItsFailureOn() {
        Limits deep = Limits.standard().with(Limit.DEPTH, 200_000);

        assertThat(deep.onDeepStack(() -> recurse(200_000))).isEqualTo(200_000);
        assertThat(Result.catching(() -> deep.onDeepStack(() -> {
                            throw new DiagnosticException(ERROR);
                        }))
                        .diagnostics())
                .containsExactly(ERROR);
    }

    private static int recurse(int levels) {
        return levels == 0 ? 0 : 1 + recurse(levels - 1);
    }
}
