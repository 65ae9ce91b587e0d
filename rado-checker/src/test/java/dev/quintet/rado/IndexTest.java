package dev.quintet.rado;

import static org.assertj.core.api.Assertions.assertThat;

import dev.quintet.diagnostics.Source;
import dev.quintet.diagnostics.Workspace;
import dev.quintet.diagnostics.notation.Index;
import dev.quintet.diagnostics.notation.Symbol;
import dev.quintet.rado.notation.RadoNotation;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class IndexTest {
    private static final Source CAVE =
            Source.of(Path.of("cave.rado"), "node Pit { action Dig do { require Keys > 0 } }");
    private static final String TEXT = """
            var Keys: int { config }
            fn Enough(wanted) = Keys >= wanted and Unknown or true
            template Box: node { var Open: bool }
            region Cave "The Cave": "cave.rado"
            node Home { instance Chest: Box; action Go do { link Cave.Pit } }
            if Keys > 0 { modify region Cave { fn Extra = 1 } }
            """;

    private final Index index = new RadoNotation()
            .index(Source.of(Path.of("game.rado"), TEXT), Workspace.standard().withLoader(path -> CAVE))
            .orElseThrow();

    @Test
    void outlineAndHoverSurviveErrors() {
        assertThat(index.outline())
                .extracting(Symbol::detail)
                .containsExactly(
                        "configuration variable Keys: int",
                        "function Enough: fn(int) -> bool",
                        "template Box, for a node",
                        "region Cave \"The Cave\", in \"cave.rado\"",
                        "node Home",
                        "function Cave.Extra: int");
        assertThat(index.outline().get(4).children()).extracting(Symbol::name).containsExactly("Chest", "Go");
    }

    @Test
    void eachNameOfAPathRefersAcrossFiles() {
        assertThat(index.references())
                .extracting(it -> it.span() + " " + it.target().nameSpan())
                .contains(
                        "cave.rado:1:36 game.rado:1:5",
                        "game.rado:2:29 game.rado:2:11",
                        "game.rado:5:54 game.rado:4:8",
                        "game.rado:5:59 cave.rado:1:6");
    }

    @Test
    void completionsFollowTheScopes() {
        assertThat(at("Unknown")).contains("wanted", "Keys", "Cave", "std").doesNotContain("Pit", "Go");
        assertThat(at("link")).contains("Chest", "Go").doesNotContain("wanted");
        assertThat(at("link", "Chest")).containsExactly("Open");
        assertThat(at("link", "Cave")).containsExactly("Extra", "Pit");
        assertThat(at("link", "std")).contains("min", "div");
        assertThat(at("fn Extra")).contains("Pit");
        assertThat(at("fn Extra", "outer")).contains("Home").doesNotContain("Pit");
        assertThat(index.completionsIn(CAVE.span(0, 0), List.of()))
                .extracting(Symbol::name)
                .contains("Pit", "Keys");
    }

    private List<String> at(String word, String... qualifier) {
        return index.completions(TEXT.indexOf(word), List.of(qualifier)).stream()
                .map(Symbol::name)
                .toList();
    }
}
