package dev.quintet.rado;

import static org.assertj.core.api.Assertions.assertThat;

import dev.quintet.diagnostics.Result;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlayTest {
    private static final String PRELUDE = "var Log: int fn Note(n) = do { set Log = Log * 10 + n } node B ";

    /** Each schema has an action {@code A.Go}, and notes digits in the order in which things happen. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            action Go do { do Note(1); do { require false }; do Note(2) } | | A 1 PLAYING
            action Go do { sub { do Note(1); require false; do Note(2) }; do Note(3) } | | A 13 PLAYING
            action Go do { sub { victory }; do Note(1) } | | A 0 VICTORY
            action Go do { link B; do Note(1); failure } | | B 1 FAILURE
            action Go do { link A; do Note(1) } trigger T exit do Note(2) | | A 1 PLAYING
            action Go do Note(1) | trigger T action do { do Note(2); require false } | A 2 PLAYING
            action Go do Other action Other do Note(1) | trigger T action do Note(2) | A 21 PLAYING
            action Go { ignore T; do Note(1) } | trigger T action do Note(2) | A 1 PLAYING
            action Go do { link R.N } trigger T exit do Note(1) | region R { node N trigger T enter do Note(2) } | R.N 21 PLAYING
            action Go do { link N } trigger T exit { before N.U; do Note(1) } | node N { trigger U enter do Note(2) } | N 12 PLAYING
            action Go do { link N } trigger T exit do { require Log == 0 } | node N { trigger U enter do Note(2) } | N 2 PLAYING
            action Go do { sub { link N }; do Note(1) } | node N { trigger T enter do { require false } } | A 1 PLAYING
            action Go do { link N } | node N { trigger T enter do { victory } } | A 0 VICTORY
            action Go do { link R.N } | region R { node N { noinherit T } trigger T enter do Note(2) } | R.N 0 PLAYING
            action Go do Note(1) | if true { modify action A.Go { replace do Note(2) } } | A 2 PLAYING
            action Go do Note(1) instance I: T | template T: node { trigger U action do Note(2) } | A 21 PLAYING
            """)
    void rulesOfPlay(String inNode, String elsewhere, String expected) {
        Play play = model(PRELUDE + "node A { start " + inNode + " } " + Objects.toString(elsewhere, ""), "")
                .play(List.of("A.Go"))
                .orThrow();
        assertThat(play.at() + " " + play.variables().get("Log") + " " + play.outcome())
                .isEqualTo(expected);
    }

    @Test
    void onlyInheritedActionsAreAvailable() {
        Model model = model(
                "action Warp do {} action Win do { victory } node A { start noinherit Warp } node B { action Go do {} }",
                "");
        assertThat(model.play(List.of()).orThrow().availableActions()).containsExactly("Win");
        for (List<String> actions :
                List.of(List.of("Warp"), List.of("B.Go"), List.of("Nothing"), List.of("Win", "Win"))) {
            assertThat(Schemas.codes(model.play(actions).diagnostics())).containsExactly("rado/unavailable-action");
        }
    }

    @Test
    void aModelChoosesActions() {
        String text =
                PRELUDE + "var Prize: action { random } node A { start action Go do {} trigger T action do Prize }";
        assertThat(model(text, "Prize=Note(7)")
                        .play(List.of("A.Go"))
                        .orThrow()
                        .eval("Log")
                        .value())
                .contains("7");
        Result<Play> linking = Schemas.load(text)
                .compile(Map.of("Prize", "do { link B }"))
                .orThrow()
                .model()
                .play(List.of("A.Go"));
        assertThat(Schemas.codes(linking.diagnostics())).containsExactly("rado/link-in-trigger");
        assertThat(Schemas.codes(model(text, "").play(List.of("A.Go")).diagnostics()))
                .containsExactly("rado/missing-value");
    }

    @Test
    void oneGameServesManyModelsOnManyThreads() {
        Game game = Schemas.load("var N: int { random } var Hard: bool { config }")
                .compile(Map.of())
                .orThrow();
        assertThat(IntStream.range(0, 200)
                        .parallel()
                        .mapToObj(i -> game.model(Map.of("N", i + " * 2"))
                                .flatMap(it -> it.eval("N / 2"))
                                .orThrow()))
                .containsExactlyElementsOf(
                        IntStream.range(0, 200).mapToObj(String::valueOf).toList());
        assertThat(Schemas.codes(game.model(Map.of("Hard", "true")).diagnostics()))
                .containsExactly("rado/not-settable");
    }

    @Test
    void playNeedsAStartAndTheOptionsThatActionsRead() {
        assertThat(Schemas.codes(model("node A", "").play(List.of()).diagnostics()))
                .containsExactly("rado/no-start");
        Result<Game> game = Schemas.load("enum E { X } var V: E { config } action Go do { require V == X }")
                .compile(Map.of());
        assertThat(game.hasErrors()).isTrue();
        assertThat(Schemas.codes(game.diagnostics())).containsExactly("rado/missing-value");
    }

    @Test
    void endlessActionsStopAtALimit() {
        Result<Play> play = model("node A { start action Go do { do Go } }", "").play(List.of("A.Go"));
        assertThat(Schemas.codes(play.diagnostics())).containsExactly("limit/depth");
    }

    private static Model model(String text, String settings) {
        return Schemas.load(text).compile(Schemas.settings(settings)).orThrow().model();
    }
}
