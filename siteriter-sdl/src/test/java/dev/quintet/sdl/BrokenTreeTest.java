package dev.quintet.sdl;

import static org.assertj.core.api.Assertions.assertThat;

import dev.quintet.diagnostics.Limits;
import dev.quintet.diagnostics.Source;
import dev.quintet.diagnostics.notation.Parse;
import dev.quintet.diagnostics.notation.ParseNode;
import dev.quintet.sdl.notation.SdlNotation;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class BrokenTreeTest {
    @Test
    void rulesWithoutSemicolonsStayApartAndShowOnlyTheTokensThatWereWritten() {
        Parse parse = new SdlNotation().parse(Source.of("a.sdl", "a = 'x'\nb = 'y'\n:c = 'z';"), Limits.standard());
        ParseNode.Rule file = parse.tree().orElseThrow();

        assertThat(file.children())
                .extracting(ParseNode::name)
                .containsExactly("definition", "definition", "definition");
        assertThat(leaves(file)).containsExactlyElementsOf(parse.tokens());
    }

    private static Stream<ParseNode> leaves(ParseNode node) {
        return node instanceof ParseNode.Rule rule
                ? rule.children().stream().flatMap(BrokenTreeTest::leaves)
                : Stream.of(node);
    }
}
