package dev.quintet.rado.notation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.diagnostics.Result;
import dev.quintet.diagnostics.Source;
import dev.quintet.diagnostics.Workspace;
import dev.quintet.diagnostics.notation.Demo;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class RadoDemoTest {
    private static final String GAME = """
            var Open: bool { random }
            node Yard { start; action Enter do { require Open; link House } }
            node House { action Win do { victory } }
            """;

    @Test
    void aWholeModelGetsAVerdictAndItsReach() {
        List<Demo.View> won = run(GAME, "Open = true\n").orThrow();
        assertThat(won)
                .extracting(Demo.View::title)
                .containsExactly("Verdict", "Map, with 2 of 2 nodes in reach", "Dead ends");
        assertThat(((Demo.Text) won.get(0)).text()).startsWith("Winnable");
        assertThat(run(GAME, "Open=false").orThrow().get(1).title()).contains("1 of 2");
    }

    @Test
    void aModelFileCanBePasted() {
        assertThat(run(GAME, " {\"Open\": true}\n").orThrow().get(1).title()).contains("2 of 2");
        assertThat(run(GAME, "{ \"Open\" : \"false\" }").orThrow().get(1).title())
                .contains("1 of 2");
        assertThat(run(GAME, "{\"Open\": true,").diagnostics())
                .extracting(Diagnostic::code)
                .containsExactly("rado/bad-model");
    }

    @Test
    void withoutAModelThereIsStillAMap() {
        List<Demo.View> views = run(GAME, "").orThrow();
        assertThat(((Demo.Text) views.get(0)).text()).contains("Open = ");
        assertThat(((Demo.Picture) views.get(1)).diagram().edges()).hasSize(1);
    }

    @Test
    void anUnknownAnswerSaysWhatSearchesFurther() {
        String counting = """
                var N: int { default 0 }
                node A { start; action Add do { set N = N + 1 }; action Win do { require %s; victory } }
                """;
        String unknown = "Unknown: the search reached its limit.\nThe preview tries at most 50,000 states; ";

        assertThat(run(counting.formatted("N == 60000"), "").orThrow())
                .contains(new Demo.Text("Verdict", unknown + "`quintet rado solve` can try more.\n"));
        assertThat(run(counting.formatted("N % 2 == 0"), "").orThrow())
                .contains(new Demo.Text("Dead ends", unknown + "`quintet rado stuck` can try more.\n"));
    }

    @Test
    void badInputIsADiagnostic() {
        assertThat(run(GAME, "Open").diagnostics()).extracting(Diagnostic::code).containsExactly("rado/bad-model");
        assertThat(run("node A { start; action Go do { panic() } }", "").diagnostics())
                .extracting(Diagnostic::code)
                .containsExactly("rado/panic");
    }

    private static Result<List<Demo.View>> run(String game, String settings) {
        return new RadoDemo().run(Source.of("game.rado", game), Workspace.standard(), Map.of("settings", settings));
    }
}
