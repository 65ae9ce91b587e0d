package dev.quintet.diagnostics;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class TerminalRendererTest {
    @Test
    void showsThePlaceTheRelatedPlacesAndTheHint() {
        Source model = Source.of("bank.rau", "\n".repeat(9) + "\t\"extends\": \"Humen\",\r\n");
        Source library = Source.of("lib", "\"Human\": {\n}");
        Diagnostic error = Diagnostic.error("x/y", model.span(21, 28), "no such class")
                .withRelated(library.span(0, 12), "a near one")
                .suggesting("Human");

        assertThat(TerminalRenderer.plain().render(error)).isEqualTo("""
                error[x/y]: no such class
                   --> bank.rau:10:13
                    |
                 10 |     "extends": "Humen",
                    |                ^^^^^^^
                   --> lib:1:1
                    |
                  1 | "Human": {
                    | ---------- a near one
                    = hint: did you mean `Human`?
                """);
    }

    @Test
    void wideCharactersKeepTheMarkInLine() {
        assertThat(render(Source.of("a", "日本😀 x").span(5, 6))).endsWith("| 日本😀 x\n   |        ^\n");
    }

    @Test
    void aLongLineIsCropped() {
        String rendered = render(
                Source.of("a", "a".repeat(50_000) + "X" + "b".repeat(50_000)).span(50_000, 90_000));

        assertThat(rendered).contains("…aaa", "aXb", "bbb…").hasSizeLessThan(500);
    }

    @Test
    void usersTextCannotDriveTheTerminal() {
        Source source = Source.of("a\u001B]0;", "\u001B[2J \u009B \u202E x");
        Diagnostic error =
                Diagnostic.error("x/y", source.span(0, 1), "bad\n\u001B[2J").withHint("\u0007");

        assertThat(TerminalRenderer.plain().render(error))
                .doesNotContain("\u001B", "\u009B", "\u202E", "\u0007")
                .startsWith("error[x/y]: bad\\n\\u001B[2J\n");
    }

    @Test
    void aSpanWithoutAPlaceShowsTheNameAlone() {
        assertThat(render(Source.of("a.bin", new byte[] {(byte) 0x80}).unplaced()))
                .isEqualTo("warning[x/y]: m\n  --> a.bin\n");
    }

    @Test
    void colourAddsOnlyEscapes() {
        Diagnostic error = Diagnostic.error("x/y", Source.of("a", "abc").span(1, 2), "m");
        String coloured = TerminalRenderer.coloured().render(error);

        assertThat(coloured).contains("\u001B[1;31m");
        assertThat(coloured.replaceAll("\u001B\\[[0-9;]*m", ""))
                .isEqualTo(TerminalRenderer.plain().render(error));
    }

    private static String render(Span span) {
        return TerminalRenderer.plain().render(Diagnostic.warning("x/y", span, "m"));
    }
}
