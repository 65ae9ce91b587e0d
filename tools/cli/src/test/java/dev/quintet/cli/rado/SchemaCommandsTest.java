package dev.quintet.cli.rado;

import static org.assertj.core.api.Assertions.assertThat;

import dev.quintet.cli.Run;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SchemaCommandsTest {
    private static final String GAME = "../../examples/rado/lighthouse.rado";
    private static final String SHUFFLE = "../../examples/rado/shuffle.json";

    @TempDir
    Path folder;

    @Test
    void theExampleIsCleanInEveryConfiguration() {
        assertThat(Run.of("rado", "check", "--all-configs", "--model", SHUFFLE, GAME))
                .isEqualTo(new Run(0, "", ""));
    }

    @Test
    void checkPrintsJson() {
        Run run = Run.withInput("fn F = G", "rado", "check", "--format", "json", "-");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.json().at("/0/code").asText()).isEqualTo("rado/undefined-name");
    }

    @Test
    void compileListsWhatAConfigurationHas() {
        Run run = Run.withInput("node B node A { action Go do {} }", "rado", "compile", "--format", "json", "-");
        assertThat(run.out())
                .isEqualTo("{\"start\":null,\"nodes\":[\"A\",\"B\"],\"actions\":[\"A.Go\"],\"triggers\":[]}\n");
        assertThat(Run.of("rado", "compile", "--set", "Difficulty=Hard", GAME).out())
                .contains("Start: Shore.Beach", "Tower.Draught");
        assertThat(Run.of("rado", "compile", "--set", "Difficulty=Easy", GAME).out())
                .contains("Triggers (0)");
    }

    @Test
    void evalTakesANegativeExpressionAndSetBeatsTheModel() {
        assertThat(Run.of("rado", "eval", GAME, "-Tower.OilNeeded / 2").out()).isEqualTo("-1/2\n");
        assertThat(Run.of(
                                "rado",
                                "eval",
                                "--set",
                                "Loot.InBoat=Key",
                                "--model",
                                SHUFFLE,
                                GAME,
                                "[Loot.InBoat, Loot.InCrate]")
                        .out())
                .isEqualTo("[Kit.Key, Kit.Nothing]\n");
    }

    @Test
    void playTellsWhatEachActionDid() {
        Run run = Run.of(
                "rado",
                "play",
                "--model",
                SHUFFLE,
                GAME,
                "Shore.Beach.Wade",
                "Shore.Beach.Boat.Open",
                "Shore.Beach.Walk");
        assertThat(run.out())
                .contains("Wade: fails at `require Kit.HasLantern`", "now at Keeper's Cottage", "Kit.Oil = 1");
        Run json = Run.of("rado", "play", "--format", "json", GAME, "Shore.Beach.Walk");
        assertThat(json.json().get("at").asText()).isEqualTo("Shore.Cottage");
        assertThat(json.json().at("/variables/Kit.Keys").asText()).isEqualTo("0");
    }

    @Test
    void aModelTakesPlainBooleansAndIntegers() {
        String model = Run.file(folder, "model.json", "{\"A\": true, \"N\": -12345678901234567890}");
        Run run = Run.withInput(
                "var A: bool { config } var N: int { random }", "rado", "eval", "--model", model, "-", "(A, N)");
        assertThat(run.out()).isEqualTo("(true, -12345678901234567890)\n");
    }

    @Test
    void aBadModelIsNamed() {
        for (String text : List.of(
                "", "[]", "{\"A\": 1.5}", "{\"A\": null}", "{\"A\": 1, \"A\": 2}", "{} {}", "{\"A\"", "{\"A\": ")) {
            Run run = Run.of("rado", "check", "--model", Run.file(folder, "bad.json", text), GAME);
            assertThat(run.codes()).as(text).containsExactly("rado/bad-model");
        }
    }
}
