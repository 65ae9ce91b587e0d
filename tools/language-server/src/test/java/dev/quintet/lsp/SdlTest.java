package dev.quintet.lsp;

import static dev.quintet.lsp.Json.at;
import static dev.quintet.lsp.Json.objects;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SdlTest extends EditorSession {
    private static final String SITE = """
            page = greeting '😀' name;
            greeting = 'Hello' | 'Hi' name;
            name = 'Ada';
            """;

    @Test
    void leadsFromUsesToRulesAndBack() {
        Buffer site = open("site.sdl", SITE);

        assertThat(site.outline()).containsExactly("page", "greeting", "name");
        assertThat(site.definitions("' ^name")).containsExactly("site.sdl 2:0");
        assertThat(site.definitions("greeting^ '")).containsExactly("site.sdl 1:0");
        assertThat(site.definitions("'Hel^lo'")).isEmpty();
        assertThat(site.references("na^me =", false)).containsExactly("site.sdl 0:21", "site.sdl 1:26");
        assertThat(site.references("' na^me", true)).containsExactly("site.sdl 0:21", "site.sdl 1:26", "site.sdl 2:0");
        assertThat(objects(site.ask("documentHighlight", "gree^ting")))
                .extracting(it -> Json.range(it.get("range")))
                .containsExactly("0:7-0:15", "1:0-1:8");
    }

    @Test
    void describesARuleOnHover() {
        Buffer site = open("site.sdl", SITE);

        assertThat(site.hover("= gree^ting")).contains("greeting", "2 sequences");
        assertThat(site.ask("hover", "'Hel^lo'").isJsonNull()).isTrue();
    }

    @Test
    void coloursRulesAndCutsLiteralsAtLineEnds() {
        Buffer site = open("site.sdl", "page = '😀\r\n\r\nb' x page2;\npage2 = ;");

        assertThat(String.join(" ", site.tokens(legend)))
                .isEqualTo("page:function* =:operator '😀:string b':string x:variable page2:function ;:operator "
                        + "page2:function* =:operator ;:operator");
    }

    @Test
    void completesRulesButNotInsideLiterals() {
        Buffer site = open("site.sdl", SITE.replace("= greeting", "= gre"));
        assertThat(site.completions("'Hel^lo'")).isEmpty();
        assertThat(site.completions("'Hello'^")).containsExactly("page", "greeting", "name");

        site.apply(objects(at(site.ask("completion", "= gre^"), "items")).get(1).get("textEdit"));
        assertThat(site.text()).isEqualTo(SITE);
    }

    @Test
    void narrowsAVeryLongListByWhatIsTyped() {
        String rules = IntStream.range(0, 3000).mapToObj(i -> "r" + i + " = ;").collect(Collectors.joining("\n"));
        Buffer site = open("site.sdl", "page = r299;\n" + rules);

        assertThat(site.completions("= r299^")).hasSize(11).contains("r2999");
        assertThat(at(site.ask("completion", "= r299^"), "isIncomplete").getAsBoolean())
                .isTrue();
    }

    @Test
    void keepsWorkingAtEveryKeystrokeOfANewRule() {
        Buffer site = open("site.sdl", SITE);
        String typed = "";
        for (char key : "extra = 'a' | name;".toCharArray()) {
            typed += key;
            site.set(typed + "\n" + SITE);

            assertThat(site.outline()).as(typed).endsWith("page", "greeting", "name");
            assertThat(site.definitions("' ^name")).as(typed).containsExactly("site.sdl 3:0");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"extra = gre", "extra = 'a' gre\nlast = 'b';", "= = ;\nextra = gre", "gre"})
    void worksInAFileThatWasBrokenWhenItWasOpened(String end) {
        Buffer site = open("site.sdl", SITE.replace("greeting", "Greeting") + end);

        assertThat(site.completions("gre^"))
                .contains("page", "Greeting", "name")
                .doesNotContain("x");
        assertThat(site.definitions("= Gree^ting")).containsExactly("site.sdl 1:0");
    }
}
