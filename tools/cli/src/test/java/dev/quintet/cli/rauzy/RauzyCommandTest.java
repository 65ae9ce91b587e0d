package dev.quintet.cli.rauzy;

import static org.assertj.core.api.Assertions.assertThat;

import dev.quintet.cli.Run;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RauzyCommandTest {
    private static final String STATION = "../../examples/rauzy/station.rau";

    @TempDir
    Path folder;

    @Test
    void aResolvedModelStandsAloneAndDoesNotDiffer() {
        String whole = folder.resolve("whole.rau").toString();
        assertThat(Run.of("rauzy", "resolve", STATION, "-o", whole)).isEqualTo(new Run(0, "", ""));
        assertThat(Run.of("check", "--strict", whole).status()).isZero();
        assertThat(Run.of("rauzy", "diff", STATION, whole)).isEqualTo(new Run(0, "", ""));
    }

    @Test
    void flattenGivesInheritedPropertiesByPath() {
        Run run = Run.of("rauzy", "flatten", STATION);
        assertThat(run.json().at("/objects/standby~1motor/power").asText()).isEqualTo("30 kW");
        assertThat(run.json().at("/relations/supply/from/0").asText()).isEqualTo("power/grid");
    }

    @Test
    void abstractKeepsByDepthOrByProperty() {
        Run top = Run.of("rauzy", "abstract", "--depth", "1", STATION);
        assertThat(top.json().at("/relations/backup/from/0").asText()).isEqualTo("power");
        Run serviced = Run.of("rauzy", "abstract", "--where", "service=yearly", STATION);
        assertThat(serviced.json().get("objects").fieldNames())
                .toIterable()
                .containsExactly("duty", "standby", "power");
    }

    @ParameterizedTest
    @ValueSource(strings = {"--debug", "--depth=-1", "--depth=x", "--where=key", "--depth=1 --where=a=b"})
    void abstractRefusesWrongUsage(String options) {
        Run run = Run.of(("rauzy abstract " + STATION + " " + options).split(" "));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).containsAnyOf("--depth", "--where");
    }

    @Test
    void diffSaysWhatChanged() {
        String before = Run.file(folder, "a.rau", "{\"nature\": \"object\", \"properties\": {\"k\": \"old\"}}");
        String after = "{\"nature\": \"object\", \"properties\": {\"k\": \"new\"}}";
        assertThat(Run.withInput(after, "rauzy", "diff", before, "-"))
                .isEqualTo(new Run(1, "~ the root, property k: \"old\" -> \"new\"\n", ""));
        assertThat(Run.withInput(after, "rauzy", "diff", "--format", "json", before, "-")
                        .out())
                .isEqualTo("""
                [{"change":"changed","subject":"object","path":"","property":"k","before":"old","after":"new"}]
                """);
    }

    @Test
    void diffReportsTheMistakesOfBothModels() {
        Run run = Run.of("rauzy", "diff", Run.file(folder, "a.rau", "{}"), Run.file(folder, "b.rau", "{"));
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.codes()).containsExactly("rauzy/missing-key", "rauzy/syntax");
    }

    @Test
    void graphKeepsMarkupAsText() {
        String model = "{\"nature\": \"object\", \"objects\": {\"<b>\\\"];\": {\"nature\": \"object\"}}}";
        assertThat(Run.withInput(model, "rauzy", "graph", "-").out()).contains("[label=\"<b>\\\"];\"]");
        assertThat(Run.withInput(model, "rauzy", "graph", "--to", "mermaid", "-")
                        .out())
                .contains("[\"#60;b#62;#34;#93;#59;\"]");
        assertThat(Run.of("rauzy", "graph", STATION).out()).contains("subgraph cluster_");
        assertThat(Run.of("rauzy", "graph", "--depth", "1", STATION).out()).doesNotContain("subgraph");
    }

    @ParameterizedTest
    @ValueSource(strings = {"resolve", "flatten", "graph"})
    void aResultPastTheLimitPrintsNothing(String command) {
        Run run = Run.of("rauzy", command, "--limit", "output=500", STATION);
        assertThat(run.codes()).containsExactly("limit/output");
        assertThat(run.out()).isEmpty();
    }
}
