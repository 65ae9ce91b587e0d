package dev.quintet.rado;

import static dev.quintet.rado.Schemas.check;
import static dev.quintet.rado.Schemas.repeat;
import static org.assertj.core.api.Assertions.assertThat;

import dev.quintet.diagnostics.Limit;
import dev.quintet.diagnostics.Limits;
import dev.quintet.diagnostics.Source;
import dev.quintet.diagnostics.Workspace;
import org.junit.jupiter.api.Test;

/** Long chains and wide fans, which must exhaust neither the stack nor the steps. */
class LimitsTest {
    private static final int MANY = 4000;

    @Test
    void longChainsOfDefinitions() {
        String chain =
                repeat(MANY, i -> "var V" + i + ": int { config; default F" + i + " } fn F" + i + " = V" + (i + 1));
        assertThat(check(chain + "var V" + MANY + ": int { config } if V0 == 0 {}"))
                .isEmpty();
        assertThat(check(chain + "var V" + MANY + ": int { config; default V0 }"))
                .containsExactly("rado/dependency-loop");
        assertThat(check(repeat(MANY, i -> "fn F" + i + " = F" + (i + 1)) + "fn F" + MANY + " = 1"))
                .isEmpty();
    }

    @Test
    void aLongRingOfTemplates() {
        assertThat(check(repeat(MANY, i -> "template T" + i + ": region { instance I: T" + (i + 1) % MANY + " }")
                        + "instance Top: T0"))
                .containsExactly("rado/template-recursion");
    }

    @Test
    void aSyntaxErrorAfterNestedConditionals() {
        String nested = "fn F = " + "1 + if true then ".repeat(150) + "1" + " else 2".repeat(150);
        assertThat(check(nested)).isEmpty();
        assertThat(check(nested + " fn")).containsExactly("rado/syntax");
    }

    @Test
    void templatesThatDouble() {
        String text = repeat(40, i -> "template T%d: region { instance A: T%d instance B: T%2$d }".formatted(i, i + 1))
                + "template T40: region {} instance Top: T0";
        Workspace small = Workspace.standard().withLimits(Limits.standard().with(Limit.OUTPUT, 1_000_000));
        assertThat(Schemas.codes(Rado.check(Source.of("test.rado", text), small).diagnostics()))
                .containsExactly("limit/output");
    }

    @Test
    void numbersAndValuesThatDouble() {
        String squares = "fn Square(n, x) = if n == 0 then x else Square(n - 1, x * x)";
        assertThat(Schemas.eval(squares, "", "Square(100, 3)")).isEqualTo("limit/steps");
        String pairs = "fn P0 = 1" + repeat(60, i -> "fn P%d = (P%d, P%2$d)".formatted(i + 1, i));
        assertThat(check(pairs)).isEmpty();
    }

    @Test
    void everyNodeHasTriggersAndALinkToAnywhere() {
        String nodes = repeat(
                MANY / 2,
                i -> "node N" + i + " { var Seen: bool action Go do { link Door }"
                        + " trigger In enter do { set Seen = true } trigger Out exit do { require Seen } }");
        assertThat(check("var Door: node { random } node Home { start }" + nodes))
                .isEmpty();
    }

    @Test
    void manyTriggersOnOneEvent() {
        String triggers =
                repeat(MANY, i -> "var V%d: int trigger T%1$d action do { set V%1$d = V%1$d + 1 }".formatted(i));
        assertThat(check("node Home { start action Wait do {} }" + triggers)).isEmpty();
    }

    @Test
    void aLongChainOfOrderedTriggers() {
        int count = 3 * MANY;
        String chain = "var X: int node Home { start action Wait do {} }"
                + repeat(count, i -> "trigger T%d action { before T%d; do { set X = 1 } }".formatted(i, i + 1));
        assertThat(check(chain + "trigger T" + count + " action do { set X = 2 }"))
                .isEmpty();
        assertThat(check(chain + "trigger T" + count + " action { before T0; do { set X = 2 } }"))
                .containsExactly("rado/trigger-cycle");
    }

    @Test
    void constantArgumentsThatDouble() {
        String calls = repeat(30, i -> "fn F%d(n) = do { do F%d(2 * n); do F%2$d(2 * n + 1) }".formatted(i, i + 1));
        assertThat(check(calls + "var X: int fn F30(n) = do { set X = n } trigger T action do F0(1)"))
                .isEmpty();
    }

    @Test
    void manyVersionsOfOneFunction() {
        int count = MANY / 8;
        String versions =
                repeat(count, i -> "#[T%d] if Level == %1$d { replace fn F = %1$d } fn G%1$d = F".formatted(i));
        String text = "var Level: int { config } fn F = 0 exclusive" + repeat(count, i -> "T" + i + ",") + versions;
        assertThat(Schemas.eval(text, "Level=7", "G3")).isEqualTo("7");
    }

    @Test
    void manyOverridesOfOneRegion() {
        assertThat(check("region R {}" + repeat(MANY, i -> "if true { modify region R { fn F" + i + " = 1 } }")))
                .isEmpty();
    }

    @Test
    void aRecursionWithoutEndInATrigger() {
        assertThat(
                        check(
                                "var X: int fn Up(n) = do { require X > n; do Up(n * 2); do Up(n * 2 + 1) } trigger T action do Up(1)"))
                .isEmpty();
    }
}
