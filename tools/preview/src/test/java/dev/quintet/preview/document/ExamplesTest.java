package dev.quintet.preview.document;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.quintet.diagnostics.Limits;
import dev.quintet.diagnostics.notation.Notation;
import dev.quintet.diagnostics.notation.Notations;
import dev.quintet.preview.Trails;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class ExamplesTest {
    @Test
    void thoseThatOthersIncludeComeLast() {
        Examples examples = examples(Map.of(
                "trails/a-part.trail", "part",
                "trails/walks/b.trail", "+../a-part.trail",
                "trails/c.trail", "",
                "trails/notes.txt", "",
                "other/d.trail", ""));

        assertThat(examples.of(new Trails()))
                .extracting(Example::name)
                .containsExactly("c.trail", "walks/b.trail", "a-part.trail");
    }

    @Test
    void aPartWithNoMeaningAloneIsCheckedAsEditedInsideItsWhole() {
        Examples examples = examples(Map.of(
                "rado/game.rado", "var Keys: int { default 0 } region Hall: \"hall.rado\"",
                "rado/hall.rado", "node Door { action Open do { require Keys > 0 } }"));
        Notation rado = Notations.installed().named("rado").orElseThrow();
        String text = "node Door { action Open do { require Keys > Locks } }";

        Document part = examples.edited(rado, new Draft("rado", Draft.Origin.EXAMPLE, "hall.rado", text))
                .orElseThrow();

        assertThat(rado.check(part.whole(), part.workspace()))
                .filteredOn(it -> it.isError() && part.holds(it.span()))
                .extracting(it -> it.span().text())
                .containsExactly("Locks");
    }

    @Test
    void aFileBesideAnExampleFillsTheInputOfItsName() {
        Examples examples = examples(Map.of("sdl/a.sdl", "a = ;\r\n", "sdl/a.key.txt", "/news", "sdl/b.sdl", "b = ;"));

        assertThat(examples.of(Notations.installed().named("sdl").orElseThrow()))
                .containsExactly(
                        new Example("a.sdl", "a = ;\n", Map.of("key", "/news")),
                        new Example("b.sdl", "b = ;", Map.of()));
    }

    private static Examples examples(Map<String, String> texts) {
        return new Examples(
                texts.entrySet().stream()
                        .collect(Collectors.toMap(
                                Map.Entry::getKey, it -> it.getValue().getBytes(UTF_8))),
                Limits.standard());
    }
}
