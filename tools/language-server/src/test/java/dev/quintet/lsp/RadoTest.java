package dev.quintet.lsp;

import static dev.quintet.lsp.Json.objects;
import static dev.quintet.lsp.Json.string;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RadoTest extends EditorSession {
    private static final String GAME = """
            var Keys: int // found so far
            node Field {
              start
              action Enter do { link Castle.Hall }
            }
            region Castle: "parts/castle.rado"
            """;
    private static final String CASTLE = """
            node Hall {
              action Win do { require Keys >= 1; victory }
            }
            """;

    @Test
    void judgesAnIncludedFileAsAPartOfItsIncluder() {
        Buffer castle = open("parts/castle.rado", CASTLE);
        castle.awaitCodes("rado/undefined-name");

        Buffer game = open("game.rado", GAME);
        castle.awaitCodes();
        assertThat(game.problems()).isEmpty();

        game.close();
        castle.awaitCodes("rado/undefined-name");
    }

    @Test
    void findsAnIncluderThatIsNotOpen() throws IOException {
        save("all.rado", "module Game: \"game.rado\"");
        save("game.rado", GAME);
        Buffer castle = open("parts/castle.rado", CASTLE);

        assertThat(castle.problems()).isEmpty();
        assertThat(castle.definitions("Ke^ys")).containsExactly("game.rado 0:4");
    }

    @Test
    void takesNoCommentForAnInclude() throws IOException {
        save("game.rado", GAME.replace("region", "// region"));

        assertThat(open("parts/castle.rado", CASTLE).problems()).containsExactly("rado/undefined-name 1:26");
    }

    @Test
    void doesNotFloodAnIncludedFileWhileItsIncluderIsBroken() {
        Buffer game = open("game.rado", GAME);
        Buffer castle = open("parts/castle.rado", CASTLE);
        game.replace("Keys: int", "Keys: {");
        assertThat(game.problems()).isNotEmpty();

        castle.replace("1;", "2;");
        assertThat(castle.problems()).isEmpty();
        assertThat(castle.definitions("Ke^ys")).containsExactly("game.rado 0:4");

        castle.replace("2;", ";");
        castle.awaitCodes("rado/syntax");
    }

    @ParameterizedTest
    @CsvSource({"'node {', rado/syntax", "fn Odd = true and false or true, rado/mixed-operators"})
    void blamesASavedIncluderThatIsBrokenAndNotItsPart(String mistake, String code) throws IOException {
        save("game.rado", GAME + mistake);
        Buffer castle = open("parts/castle.rado", CASTLE);

        assertThat(castle.problems()).isEmpty();
        file("game.rado").awaitCodes(code);

        save("game.rado", GAME);
        castle.replace("Keys", "Kyes");
        assertThat(castle.problems()).containsExactly("rado/undefined-name 1:26");
        file("game.rado").awaitCodes();
    }

    @Test
    void dropsWhatAPartLackedAloneOnceABrokenIncluderIsOpened() {
        Buffer castle = open("parts/castle.rado", CASTLE);
        castle.awaitCodes("rado/undefined-name");

        open("game.rado", GAME + "node {");
        castle.awaitCodes();
    }

    @ParameterizedTest
    @ValueSource(strings = {"modify var Kit.Keys { default 1 }", "replace var Kit.Keys: int", "delete var Kit.Keys"})
    void completesTheTargetOfAnOverrideFromWhereItStands(String override) {
        Buffer game = open("game.rado", "var Top: int\nmodule Kit { var Keys: int }\n" + override);

        assertThat(game.completions("var ^Kit.")).containsExactly("Kit", "Top", "std");
        assertThat(game.completions("Kit.Keys^")).containsExactly("Keys");
    }

    @Test
    void checksEachFileAgainWhenTheOtherChanges() {
        Buffer game = open("game.rado", GAME);
        Buffer castle = open("parts/castle.rado", CASTLE);

        castle.replace("Hall", "Halls");
        game.awaitCodes("rado/undefined-name");
        assertThat(game.quickFix("Castle.Ha^ll")).contains("Halls");
        assertThat(game.problems()).isEmpty();

        game.replace("Keys", "Coins");
        castle.awaitCodes("rado/undefined-name");
    }

    @Test
    void reportsARingOfIncludesOnce() {
        Buffer one = open("one.rado", "region Two: \"two.rado\"");
        Buffer two = open("two.rado", "region One: \"one.rado\"");

        two.awaitCodes("rado/include-cycle");
        one.awaitCodes();
    }

    @Test
    void navigatesAcrossIncludes() {
        Buffer game = open("game.rado", GAME);
        Buffer castle = open("parts/castle.rado", CASTLE);

        assertThat(game.definitions("Castle.Ha^ll")).containsExactly("castle.rado 0:5");
        assertThat(game.definitions("Cas^tle.Hall")).containsExactly("game.rado 5:7");
        assertThat(game.references("Ke^ys", true)).containsExactly("game.rado 0:4", "castle.rado 1:26");
        assertThat(castle.references("Ha^ll", false)).containsExactly("game.rado 3:32");
        assertThat(castle.hover("Ke^ys")).contains("Keys", "int");
        assertThat(castle.completions("require ^")).contains("Keys", "Hall");
    }

    @Test
    void outlinesAndColoursEachFileByItself() {
        Buffer game = open("game.rado", GAME);
        Buffer castle = open("parts/castle.rado", CASTLE);

        assertThat(game.outline()).containsExactly("Keys", "Field", "Enter", "Castle");
        assertThat(string(objects(castle.ask("documentSymbol", Map.of())).get(1), "containerName"))
                .isEqualTo("Hall");
        assertThat(game.tokens(legend))
                .contains("var:keyword", "Keys:variable*", "// found so far:comment", "Enter:function*");
        assertThat(game.completions("so far^")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"link Castle. }\n}", "link Castle.H }\n}", "link Castle.\n}", "link Castle.\n"})
    void completesAfterADotInBrokenText(String typed) throws IOException {
        save("parts/castle.rado", CASTLE);
        String broken = GAME.replace("link Castle.Hall }\n}", typed);
        Buffer edited = open("game.rado", GAME);
        edited.set(broken);

        assertThat(edited.completions("Castle.^")).containsExactly("Hall");
        assertThat(open("other.rado", broken).completions("Castle.^")).containsExactly("Hall");
    }

    @Test
    void completesInScopeAtEveryKeystrokeOfANewAction() {
        String start = "var Keys: int\nnode Field {\n  var Lit: bool\n  action Dig do { require ";
        String end = "\n}\nnode Cave { var Dark: bool }\n";
        Buffer game = open("game.rado", start.replace("action Dig do { require ", "") + end);
        for (String typed : new String[] {"", "K", "Keys >", "(Keys > 1 and ", "Lit; set ", "Lit; set Keys = "}) {
            game.set(start + typed + end);

            assertThat(game.completions("require " + typed + "^"))
                    .as(typed)
                    .contains("Keys", "Lit")
                    .doesNotContain("Dark");
        }
    }
}
