package dev.quintet.lsp;

import static dev.quintet.lsp.Json.at;
import static dev.quintet.lsp.Json.number;
import static dev.quintet.lsp.Json.objects;
import static dev.quintet.lsp.Json.position;
import static dev.quintet.lsp.Json.string;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DiagnosticsTest extends EditorSession {
    @Test
    void followTheUnsavedText() throws IOException {
        save("site.sdl", "page = 'fine';");
        Buffer site = open("site.sdl", "page = 'a' | ;\n= ;");
        assertThat(site.problems()).singleElement().asString().startsWith("sdl/syntax");

        site.set("page = nobody;");
        assertThat(site.problems()).containsExactly("sdl/undefined-symbol 0:7");

        site.replace("nobody", "'somebody'");
        assertThat(site.problems()).isEmpty();
    }

    @Test
    void carrySeverityHintAndRelatedPlaces() {
        JsonObject found =
                open("site.sdl", "page = 'a';\npage = 'b';").diagnostics().get(0);

        assertThat(number(found, "severity")).isEqualTo(2);
        assertThat(string(found, "message")).contains("is defined again", "\nhint: ");
        assertThat(objects(found.get("relatedInformation")))
                .extracting(it -> Json.location(it.get("location")))
                .containsExactly("site.sdl 1:0");
    }

    @Test
    void goAwayWhenTheFileIsClosed() {
        Buffer site = open("site.sdl", "page = nobody;");
        site.awaitCodes("sdl/undefined-symbol");
        site.close();
        site.awaitCodes();

        assertThat(site.history()).hasSize(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void countUtf16UnitsAfterAnyLineEnd(String lineEnd) {
        Buffer site = open("site.sdl", "page =" + lineEnd + "'😀é' nobody;");
        assertThat(Json.range(site.diagnostics().get(0).get("range"))).isEqualTo("1:6-1:12");

        site.replace("é", "😀😀");
        assertThat(site.problems()).containsExactly("sdl/undefined-symbol 1:9");
    }

    @Test
    void countAByteOrderMarkThatTheEditorKept() {
        Buffer site = open("site.sdl", "\uFEFFpage = nobody;");
        assertThat(site.problems()).containsExactly("sdl/undefined-symbol 0:8");

        site.replace("nobody", "'a' b");
        assertThat(site.problems()).containsExactly("sdl/undefined-symbol 0:12");

        site.replace("\uFEFF", "");
        assertThat(site.problems()).containsExactly("sdl/undefined-symbol 0:11");
    }

    @Test
    void applySeveralChangesInOrderAndClampPositionsPastTheEnd() {
        Buffer site = open("site.sdl", "page = a\nb = 'b'");
        Object lineEnd = Map.of("start", position(0, 999), "end", position(0, 999));
        Object textEnd = Map.of("start", position(99, 0), "end", position(99, 0));
        Object changes = List.of(Map.of("range", lineEnd, "text", " b;\n"), Map.of("range", textEnd, "text", ";"));
        client.tell("textDocument/didChange", site.params(Map.of("contentChanges", changes)));

        site.awaitCodes("sdl/undefined-symbol");
        assertThat(site.outline()).containsExactly("page", "b");
    }

    @ParameterizedTest
    @ValueSource(strings = {"SITE.SDL", "my%20site%C3%A9.sdl", "my sité [1].sdl", "100%.sdl"})
    void comeBackUnderTheUriAsTheEditorSpeltIt(String name) {
        Buffer site = new Buffer(client, folder.toUri() + name).open("", "page = nobody;");

        assertThat(site.problems()).containsExactly("sdl/undefined-symbol 0:7");
    }

    @Test
    void takeTheNotationOfAnUntitledBufferFromItsLanguage() {
        assertThat(new Buffer(client, "untitled:1").open("sdl", "page = x;").problems())
                .containsExactly("sdl/undefined-symbol 0:7");
    }

    @Test
    void leaveOtherFilesAlone() {
        Buffer notes = open("notes.txt", "page = ");

        assertThat(notes.problems()).isEmpty();
        assertThat(notes.outline()).isEmpty();
        assertThat(notes.tokens(legend)).isEmpty();
        assertThat(notes.completions("= ^")).isEmpty();
    }

    @Test
    void sayHowManyOfAFloodAreLeftOut() {
        List<JsonObject> found =
                open("site.sdl", "page = " + "x ".repeat(1200) + ";").diagnostics();

        assertThat(found).hasSize(1001);
        assertThat(string(found.get(1000), "message")).startsWith("200 more");
    }

    @Test
    void offerTheirHintsAsQuickFixes() {
        Buffer site = open("site.sdl", "page = '😀' greting;\ngreeting = 'Hello'");

        assertThat(site.quickFix("'Hello'^")).isEqualTo("Insert `;`");
        assertThat(site.quickFix("gre^ting")).isEqualTo("Change to `greeting`");
        assertThat(site.text()).isEqualTo("page = '😀' greeting;\ngreeting = 'Hello';");
        assertThat(site.problems()).isEmpty();
    }

    @Test
    void offerTheNearestCharacterNameInTheCaseThatWasTyped() {
        Buffer menu = open("menu.sobj", "[name: \"😀 Caf\\&eacut;\"]");

        assertThat(menu.quickFix("eac^ut")).isEqualTo("Change to `\\&eacute;`");
        assertThat(menu.text()).isEqualTo("[name: \"😀 Caf\\&eacute;\"]");
        assertThat(menu.problems()).isEmpty();
    }

    @Test
    void offerNoFixElsewhereOrWhenAnotherKindIsAskedFor() {
        Buffer site = open("site.sdl", "page = greting;\ngreeting = 'Hello';");
        Object second = Map.of("start", position(1, 0), "end", position(1, 5));
        Object all = Map.of("start", position(0, 0), "end", position(2, 0));
        Object refactoring = Map.of("diagnostics", List.of(), "only", List.of("refactor"));

        assertThat(objects(site.ask("codeAction", Map.of("range", second)))).isEmpty();
        assertThat(objects(site.ask("codeAction", Map.of("range", all, "context", refactoring))))
                .isEmpty();
        assertThat(objects(site.ask("codeAction", Map.of("range", all))))
                .extracting(it -> objects(at(it, "diagnostics")).get(0))
                .containsExactly(site.diagnostics().get(0));
    }
}
