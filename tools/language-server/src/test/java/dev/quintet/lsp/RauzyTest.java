package dev.quintet.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RauzyTest extends EditorSession {
    private static final String LIBRARY = """
            {"nature": "library", "objects": {
              "Wheel": {"nature": "object"},
              "Car": {"nature": "object", "objects": {
                "front": {"nature": "object", "extends": "Wheel"}}}}}
            """;
    private static final String MODEL = """
            {"nature": "object", "library": "parts.rau", "objects": {
              "spare": {"nature": "object", "extends": "Wheel"},
              "taxi": {"nature": "object", "extends": "Car"}
              }, "relations": {
              "fits": {"nature": "relation", "directional": true,
                "from": ["spare"], "to": ["taxi/front"]}}}
            """;

    @Test
    void checksAModelAgainWhenItsLibraryIsEditedOrClosedUnsaved() throws IOException {
        save("parts.rau", LIBRARY);
        Buffer model = open("garage.rau", MODEL);
        Buffer library = open("parts.rau", LIBRARY);
        assertThat(model.problems()).isEmpty();

        library.replace("\"Car\"", "\"Cart\"");
        model.awaitCodes("rauzy/undefined-class");

        library.close();
        model.awaitCodes();
    }

    @Test
    void findsALibraryThatWasNeverSaved() {
        Buffer model = open("garage.rau", MODEL);
        model.awaitCodes("rauzy/library-not-found");

        open("parts.rau", LIBRARY);
        model.awaitCodes();
    }

    @Test
    void reportsInALibraryThatIsNotOpenAndFollowsTheDisk() throws IOException {
        save("parts.rau", LIBRARY.replace("\"extends\": \"Wheel\"", "\"extends\": \"Weel\""));
        Buffer model = open("garage.rau", MODEL);
        file("parts.rau").awaitCodes("rauzy/undefined-class");

        save("parts.rau", LIBRARY);
        client.tell("workspace/didChangeWatchedFiles", Map.of("changes", List.of()));
        file("parts.rau").awaitCodes();

        Files.delete(folder.resolve("parts.rau"));
        client.tell("textDocument/didSave", model.params(Map.of()));
        model.awaitCodes("rauzy/library-not-found");
    }

    @Test
    void reportsALibrarysMistakeOnceThoughTwoModelsUseIt() {
        open("garage.rau", MODEL);
        open("yard.rau", MODEL);
        Buffer library = open("parts.rau", LIBRARY.replace("\"extends\": \"Wheel\"", "\"extends\": \"Weel\""));

        assertThat(library.problems()).singleElement().asString().startsWith("rauzy/undefined-class 3:");
        library.quickFix("We^el");
        assertThat(library.text()).isEqualTo(LIBRARY);
    }

    @Test
    void keepsALibrarysMistakesWhileItsModelIsBroken() {
        Buffer model = open("garage.rau", MODEL);
        Buffer library = open("parts.rau", LIBRARY.replace("\"extends\": \"Wheel\"", "\"extends\": \"Weel\""));
        model.replace("\"taxi\":", "\"taxi\"");
        model.awaitCodes("rauzy/syntax");
        model.outline();

        assertThat(library.history()).hasSize(1);
        library.awaitCodes("rauzy/undefined-class");
    }

    @Test
    void goesOnCheckingALibraryWhileItsModelIsBroken() {
        open("garage.rau", MODEL.replace("\"taxi\":", "\"taxi\""));
        Buffer library = open("parts.rau", LIBRARY);

        library.replace("\"extends\": \"Wheel\"", "\"extends\": \"Weel\"");
        assertThat(library.problems()).containsExactly("rauzy/undefined-class 3:45");
    }

    @Test
    void navigatesBetweenModelsAndTheirLibrary() throws IOException {
        save("parts.rau", LIBRARY);
        save("yard.rau", MODEL);
        Buffer model = open("garage.rau", MODEL);

        assertThat(lines(model.definitions("\"Whe^el\""))).containsExactly("parts.rau 1");
        assertThat(lines(model.definitions("[\"spa^re\"]"))).containsExactly("garage.rau 1");
        assertThat(model.hover("\"C^ar\"")).contains("Car", "Declared in parts.rau, line 3");
        assertThat(lines(model.references("\"Whe^el\"", false)))
                .containsExactly("garage.rau 1", "parts.rau 3", "yard.rau 1");
        assertThat(model.outline()).contains("spare", "taxi", "fits");
        assertThat(model.tokens(legend)).contains("\"Car\":class", "\"taxi\":struct*", "\"object\":string");
    }

    @ParameterizedTest
    @ValueSource(strings = {"\"C\"}", "\"C}", "\"C", "\"\"}", "\""})
    void completesClassesInAHalfTypedString(String typed) throws IOException {
        save("parts.rau", LIBRARY);
        String cursor = "\"taxi\": {\"nature\": \"object\", \"extends\": \"^";
        String broken = MODEL.replace("\"Car\"}", typed);
        Buffer edited = open("garage.rau", MODEL);
        edited.set(broken);

        assertThat(edited.completions(cursor)).containsExactlyInAnyOrder("Car", "Wheel");
        assertThat(open("yard.rau", broken).completions(cursor)).containsExactlyInAnyOrder("Car", "Wheel");
    }

    @Test
    void completesInAMemberWhoseBracesAreNotTypedYet() {
        Buffer library = open("parts.rau", LIBRARY);
        library.replace("\"Car\"", "\"Tyre\": {\"nature\": \"object\", \"extends\": \"W\n  \"Car\"");

        assertThat(library.completions("\"extends\": \"W^")).containsExactlyInAnyOrder("Car", "Wheel");
    }

    @Test
    void completesTheEndsOfRelations() throws IOException {
        save("parts.rau", LIBRARY);
        Buffer model = open("garage.rau", MODEL);

        assertThat(model.completions("[\"^spare")).contains("spare", "taxi");
        assertThat(model.completions("taxi/^front")).containsExactly("front");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "6\\" pipe" | "^"
            "a\\\\b"    | "a^"
            "I/O"      | "I/^"
            "Car"      | ^
            "Car"      | C^
            """)
    void aCompletionWritesTheNameAsJsonNeedsIt(String name, String typed) throws IOException {
        save("parts.rau", "{\"nature\": \"library\", \"objects\": {" + name + ": {\"nature\": \"object\"}}}");
        String text = "{\"nature\": \"object\", \"library\": \"parts.rau\", \"extends\": %s}";
        Buffer model = open("garage.rau", text.formatted(typed.replace("^", "")));

        model.apply(Json.objects(Json.at(model.ask("completion", typed + "}"), "items"))
                .get(0)
                .get("textEdit"));
        assertThat(model.text()).isEqualTo(text.formatted(name));
        assertThat(model.problems()).isEmpty();
    }

    @Test
    void completesAPathThroughNamesThatNeedEscapes() throws IOException {
        save("parts.rau", LIBRARY.replace("front", "6\\\" in/out"));
        Buffer model = open("garage.rau", MODEL.replace("taxi", "\\\"cab\\\""));

        assertThat(model.completions("/^front")).containsExactly("6\\\" in~1out");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a~b", "caf\\u00e9"})
    void completesAPathHoweverItsStepsAreSpelt(String name) throws IOException {
        save("parts.rau", LIBRARY);
        Buffer model = open("garage.rau", MODEL.replace("taxi", name));

        assertThat(model.problems()).isEmpty();
        assertThat(model.completions("/^front")).containsExactly("front");
    }

    @Test
    void knowsJsonByItsNatureAlsoOnceItIsBroken() {
        Buffer model = open("garage.json", "{\"nature\": \"object\", \"extends\": \"Nothing\"}");
        model.awaitCodes("rauzy/undefined-class");

        model.set("{");
        model.awaitCodes("rauzy/syntax");
    }

    private static List<String> lines(List<String> locations) {
        return locations.stream().map(it -> it.substring(0, it.indexOf(':'))).toList();
    }
}
