package dev.quintet.preview;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.quintet.diagnostics.notation.Notation;
import dev.quintet.diagnostics.notation.Notations;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class EveryNotationTest {
    static List<String> notations() {
        return Notations.installed().all().stream().map(Notation::name).toList();
    }

    @ParameterizedTest
    @MethodSource("notations")
    void hasExamplesThatParseCheckRunAndDraw(String notation) throws IOException {
        try (Served served = Served.withoutFile()) {
            JsonNode guide = served.ask("guide", Map.of("name", notation));
            assertThat(guide.get("examples")).isNotEmpty();
            for (JsonNode example : guide.get("examples")) {
                Map<String, String> draft = Served.draft(
                        notation,
                        "EXAMPLE",
                        example.get("name").asText(),
                        example.get("text").asText());
                assertEachRuleHasADiagram(served.ask("parse", draft).get("tree"), guide);
                assertThat(served.ask("check", draft).get("problems")).isEmpty();
                assertShowsViews(served.run(draft, example.get("inputs")), served);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("notations")
    void takesAnEmptyTextAndNonsense(String notation) throws IOException {
        try (Served served = Served.withoutFile()) {
            for (String text : List.of("", "}{ ]\" <\0", "[".repeat(5000))) {
                Map<String, String> draft = Served.draft(notation, "SCRATCH", "", text);
                served.ask("parse", draft);
                served.run(draft, Map.of());
                JsonNode findings = served.ask("check", draft);
                assertThat(text.isEmpty() || findings.get("errors").asInt() > 0).isTrue();
            }
        }
    }

    private static void assertEachRuleHasADiagram(JsonNode tree, JsonNode guide) {
        List<String> drawn = guide.get("rules")
                .valueStream()
                .map(it -> it.get("name").asText())
                .toList();
        assertThat(tree.get("name")).isNotEmpty();
        for (int row = 0; row < tree.get("name").size(); row++) {
            if (ApiTest.word(tree, "kind", row).equals("RULE")) {
                assertThat(drawn).contains(ApiTest.word(tree, "name", row));
            }
        }
    }

    private static void assertShowsViews(JsonNode outcome, Served served) throws IOException {
        assertThat(outcome.get("problems")).isEmpty();
        assertThat(outcome.get("views")).isNotEmpty();
        for (JsonNode diagram : outcome.findValues("diagram")) {
            JsonNode scene = served.ask("draw", Map.of("diagram", diagram, "focus", -1, "aspect", 1.5));
            assertThat(scene.get("shapes").isEmpty())
                    .isEqualTo(diagram.get("nodes").isEmpty());
        }
    }
}
