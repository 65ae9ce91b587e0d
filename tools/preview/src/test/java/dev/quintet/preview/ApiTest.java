package dev.quintet.preview;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ApiTest {
    private static Served served;

    @BeforeAll
    static void start() throws IOException {
        served = Served.withoutFile();
    }

    @AfterAll
    static void stop() {
        served.close();
    }

    @Test
    void everythingThatThePageLoadsIsServed() throws IOException {
        Pattern link = Pattern.compile("\"((?:\\.{0,2})/[\\w/.-]+\\.(?:js|css|svg))\"");
        Set<String> seen = new HashSet<>();
        Deque<String> waiting = new ArrayDeque<>(List.of("/"));
        while (!waiting.isEmpty()) {
            String path = waiting.remove();
            Served.Answer answer = served.get(path);
            assertThat(answer.status()).as(path).isEqualTo(200);
            link.matcher(path.startsWith("/lib/") ? "" : answer.body())
                    .results()
                    .map(it -> served.uri().resolve(path).resolve(it.group(1)).getPath())
                    .filter(seen::add)
                    .forEach(waiting::add);
        }
        assertThat(seen).contains("/lib/codemirror-view.js", "/railroad/layout.js", "/style/theme.css");
    }

    @Test
    void theTreeComesInPreorderWithUtf16Offsets() throws IOException {
        JsonNode tree = served.ask("parse", sdl("a='😀';")).get("tree");

        assertThat(IntStream.range(0, tree.get("name").size())
                        .mapToObj(row -> " ".repeat(tree.get("depth").get(row).asInt()) + word(tree, "name", row) + " "
                                + tree.get("from").get(row) + "-"
                                + tree.get("to").get(row)))
                .containsExactly(
                        "file 0-7",
                        " definition 0-7",
                        "  NAME 0-1",
                        "  EQUALS 1-2",
                        "  sequence 2-6",
                        "   term 2-6",
                        "    LITERAL 2-6",
                        "  SEMICOLON 6-7");
    }

    @Test
    void aPastedByteOrderMarkKeepsItsPlaceInTheEditor() throws IOException {
        assertThat(served.ask("parse", sdl("\uFEFFa=;")).at("/tokens/from")).hasToString("[1,2,3]");
    }

    @Test
    void aProblemHasItsPlaceHintAndFix() throws IOException {
        JsonNode problem =
                served.ask("check", sdl("a = animal animl;\nanimal = 'cat';")).at("/problems/0");

        assertThat(problem.at("/place/label").asText()).isEqualTo("1:12");
        assertThat(problem.get("hint").asText()).contains("animal");
        assertThat(problem.get("fix"))
                .hasToString("{\"place\":{\"label\":\"1:12\",\"range\":{\"from\":11,\"to\":16}},\"text\":\"animal\"}");
    }

    @Test
    void problemsAreAllCountedButNotAllListed() throws IOException {
        String text = IntStream.range(0, 700).mapToObj(i -> "+file" + i).collect(Collectors.joining(" "));
        JsonNode findings = served.ask("check", Served.draft("trails", "SCRATCH", "", text));

        assertThat(findings.get("errors").asInt()).isEqualTo(700);
        assertThat(findings.get("problems")).hasSize(500);
    }

    @Test
    void aLongTextIsRunButNotDrawnAndItsResultIsCutBetweenCharacters() throws IOException {
        Map<String, String> draft = sdl("a = 'x" + "😀".repeat(1_000_000) + "';");
        JsonNode view = served.run(draft, Map.of()).at("/views/0");

        assertThat(served.ask("parse", draft).get("absence").asText()).contains("not drawn");
        assertThat(view.get("text").asText()).hasSize(199_999).endsWith("😀");
        assertThat(view.get("omitted").asInt()).isEqualTo(2_000_001 - 199_999);
    }

    @Test
    void aBugInANotationIsReportedAndThePreviewGoesOn() throws IOException {
        Served.Answer answer = served.post("check", Served.draft("trails", "SCRATCH", "", "crash"));

        assertThat(answer.status()).isEqualTo(500);
        assertThat(answer.body()).contains("a bug in Quintet").doesNotContain("Exception");
        assertThat(served.bugs).singleElement().isInstanceOf(IllegalStateException.class);
        assertThat(served.ask("check", sdl("a = ;")).get("problems")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            parse | {
            parse | null
            parse | {}
            parse | {"notation":"sdl","origin":"SCRATCH","name":"","text":null}
            parse | {"notation":"sdl","origin":"FILE","name":"","text":""}
            parse | {"notation":"none","origin":"SCRATCH","name":"","text":""}
            guide | {"name":"none"}
            draw  | {"diagram":{"nodes":[null],"edges":[]},"focus":0,"aspect":1}
            draw  | {"diagram":{"nodes":[{"id":"","label":"","style":"PLAIN","parent":0}],"edges":[]},"focus":0,"aspect":1}
            draw  | {"diagram":{"nodes":[],"edges":[{"from":0,"to":0,"label":"","directed":true}]},"focus":0,"aspect":1}
            """)
    void aBadQuestionIsTheAskersFault(String endpoint, String question) throws IOException {
        assertThat(served.post(endpoint, question).status()).isEqualTo(400);
    }

    static String word(JsonNode rows, String column, int row) {
        return rows.get("words").get(rows.get(column).get(row).asInt()).asText();
    }

    private static Map<String, String> sdl(String text) {
        return Served.draft("sdl", "SCRATCH", "", text);
    }
}
