package dev.quintet.cli.rado;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.quintet.cli.Run;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class QueryCommandsTest {
    private static final String GAME = """
            var Hard: bool { config }
            enum Item { Nothing  Key }
            var Loot: Item { random }
            var Keys: int
            node Field { start
              var Opened: bool
              action Open do { require not Opened; set Opened = true; do if Loot == Key then do { set Keys = Keys + 1 } }
              action Enter do { link Castle.Hall }
              action Jump do { link Moat }
            }
            node Moat
            region Castle {
              trigger Gate enter do { require Keys >= if Hard then 2 else 1 }
              node Hall "Great Hall" { action Win do { victory } }
            }
            """;

    private static final String ENDLESS = """
            var N: int
            node A { start; action Step do { set N = N + 2 }; action Win do { require N % 2 == 1; victory } }
            """;

    @TempDir
    Path folder;

    @Test
    void playAcceptsTheStepsOfAWin() {
        Run solved = run("solve", GAME, "--format", "json", "--set", "Loot=Key");
        assertThat(solved.status()).isZero();
        List<String> arguments = new ArrayList<>(List.of("--format", "json", "--set", "Loot=Key"));
        solved.json().get("steps").forEach(step -> arguments.add(step.asText()));
        assertThat(run("play", GAME, arguments.toArray(String[]::new))
                        .json()
                        .get("outcome")
                        .asText())
                .isEqualTo("victory");
        assertThat(run("solve", GAME, "--set", "Loot=Key").out()).contains("Enter, to Great Hall in Castle");
    }

    @Test
    void noIsStatusOne() {
        Run lost = run("solve", GAME, "--format", "json", "--set", "Loot=Nothing");
        assertThat(lost).isEqualTo(new Run(1, "{\"result\":\"unwinnable\",\"steps\":[]}\n", ""));
        Run stuck = run("stuck", GAME, "--format", "json", "--set", "Loot=Key");
        assertThat(stuck).isEqualTo(new Run(1, "{\"result\":\"stuck\",\"steps\":[\"Field.Jump\"]}\n", ""));
    }

    @Test
    void undecidedIsStatusThree() {
        for (String command : List.of("solve", "reach", "stuck")) {
            Run run = run(command, ENDLESS, "--limit", "states=50");
            assertThat(run.status()).as(command).isEqualTo(3);
            assertThat(run.codes()).containsExactly("limit/states");
        }
    }

    @Test
    void aModelIsNeeded() {
        assertThat(run("solve", GAME).codes()).containsExactly("rado/missing-value");
    }

    @Test
    void aTrackerStartsInTheMiddle() {
        Run run = run("reach", GAME, "--format", "json", "--set", "Loot=Nothing", "--have", "Keys=1");
        assertThat(run.json().get("nodes").toString()).isEqualTo("[\"Castle.Hall\",\"Field\",\"Moat\"]");
        assertThat(run("reach", GAME, "--set", "Loot=Key", "--at", "Moat").out())
                .contains("Nodes in reach (1 of 3)");
        assertThat(run("reach", GAME, "--set", "Loot=Key", "--at", "Hall").err())
                .contains("did you mean `Castle.Hall`");
    }

    @Test
    void whyPlacesTheRequirement() {
        Run run = run("why", GAME, "--format", "json", "--set", "Loot=Nothing", "Castle.Hall");
        JsonNode barrier = run.json().get("barriers").get(0);
        assertThat(run.status()).isEqualTo(1);
        assertThat(barrier.get("action").asText()).isEqualTo("Field.Enter");
        assertThat(barrier.get("line").asInt()).isEqualTo(13);
        assertThat(run("why", GAME, "--set", "Loot=Key", "Castle.Hall").out()).contains("Reachable", "Field.Open");
    }

    @Test
    void graphNeedsAModelOnlyToMark() {
        String plain = run("graph", GAME).out();
        assertThat(plain).contains("digraph", "cluster", "Great Hall");
        assertThat(run("graph", GAME, "--reach", "--set", "Loot=Key").out())
                .contains("digraph")
                .isNotEqualTo(plain);
        assertThat(run("graph", GAME, "--to", "mermaid").out()).contains("subgraph", "-->");
        assertThat(run("graph", GAME, "--reach").codes()).containsExactly("rado/missing-value");
    }

    @Test
    void modelsComeOutInOrder() {
        String lines = "{\"Loot\":\"Key\"}\n{\"Loot\":\"Nothing\"}\r\n\n{\"Loot\":\"Key\",\"Hard\":true}\n".repeat(50);
        Run run = run("solve", GAME, "--models", Run.file(folder, "m.jsonl", lines));
        String won = "{\"result\":\"winnable\",\"steps\":[\"Field.Open\",\"Field.Enter\",\"Castle.Hall.Win\"]}\n";
        String lost = "{\"result\":\"unwinnable\",\"steps\":[]}\n";
        assertThat(run).isEqualTo(new Run(0, (won + lost + lost).repeat(50), ""));
    }

    @Test
    void aBadLineKeepsItsPlace() {
        String models = Run.file(folder, "m.jsonl", "{\"Loot\":\"Key\"}\n{}\n{oops\n{\"Loot\":\"Nothing\"}");
        Run run = run("solve", GAME, "--format", "text", "--models", models);
        assertThat(run.out().lines())
                .containsExactly("line 1: winnable in 3 steps", "line 2: error", "line 3: error", "line 4: unwinnable");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("m.jsonl:2:1", "m.jsonl:3:");
    }

    @Test
    void anUndecidedLineIsStatusThree() {
        Run run = run("solve", ENDLESS, "--limit", "states=50", "--models", Run.file(folder, "m.jsonl", "{}\n"));
        assertThat(run.status()).isEqualTo(3);
        assertThat(run.json().get("result").asText()).isEqualTo("unknown");
    }

    private Run run(String command, String game, String... more) {
        List<String> arguments = new ArrayList<>(List.of("rado", command, Run.file(folder, "game.rado", game)));
        arguments.addAll(List.of(more));
        return Run.of(arguments.toArray(String[]::new));
    }
}
