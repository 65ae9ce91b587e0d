package dev.quintet.rado;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;

class AllConfigurationsTest {
    private static final String OPTIONS = Schemas.repeat(13, i -> "var B" + i + ": bool { config }");

    @Test
    void namesACombinationThatOnlyAnotherRevealed() {
        Schema schema = Schemas.load(OPTIONS
                + "enum E { X Y } var M: E { config } node A { start } node B { if B1 { if M == Y { start } } }");
        assertThat(schema.check(Map.of())).isEmpty();
        assertThat(schema.checkAll(Map.of())).singleElement().satisfies(it -> {
            assertThat(it.code()).isEqualTo("rado/multiple-starts");
            assertThat(it.message()).contains("B1=true", "M=Y").doesNotContain("B2");
        });
        assertThat(schema.checkAll(Map.of("B1", "false"))).isEmpty();
    }

    @Test
    void skipsValuesThatCannotBeChosen() {
        Schema schema = Schemas.load(OPTIONS
                + "enum E { X Y Z } var M: E { config; disallow Y } if B0 { modify var M { disallow Z }; modify enum E { W } }"
                + "var V: int { default if M == Y or (B0 and M == Z) then panic() else 0 }");
        assertThat(schema.checkAll(Map.of())).isEmpty();
    }

    @Test
    void countsOnlyOptionsThatTheChecksRead() {
        String inActions = Schemas.repeat(13, i -> "action A" + i + " do { require B" + i + "; link N }");
        String triggers = "node N { start trigger T enter do {} trigger U exit do {} }";
        assertThat(Schemas.load(OPTIONS + inActions + triggers).checkAll(Map.of()))
                .isEmpty();
        String inBlocks = Schemas.repeat(13, i -> "if B" + i + " {}");
        assertThat(Schemas.codes(Schemas.load(OPTIONS + inBlocks).checkAll(Map.of())))
                .containsExactly("limit/configs");
    }

    @Test
    void anOptionCanMakeAnEventPossible() {
        Schema schema = Schemas.load(OPTIONS + "var X: int node A { start action Go do if B3 then do { link B } }"
                + "node B { trigger T enter do { set X = 1 } trigger U enter do { set X = 2 } }");
        assertThat(schema.check(Map.of())).isEmpty();
        assertThat(Schemas.codes(schema.checkAll(Map.of()))).containsExactly("rado/trigger-conflict");
    }
}
