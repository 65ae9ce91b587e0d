package dev.quintet.sobject;

import static org.assertj.core.api.Assertions.assertThat;

import dev.quintet.diagnostics.Limit;
import dev.quintet.diagnostics.Limits;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class EvaluationTest {
    private static final Environment ENVIRONMENT = Environment.standard()
            .withResolver(SObjects.parse("""
                    n: 2, a2: 7, alias: $n, sum: ($n + 1), hello: "Hi $n $who", list: [1 [true nil] 2.5]
                    ring: "$round", round: ($ring ~ x), "(exprdict)": [($a + $b): found]
                    """, Context.ARRAY).asArray()::lookup);

    @TestFactory
    Stream<DynamicTest> operators() {
        return evaluated("""
                [2, key: a] + 1                           => [3, key: (a + 1)]
                1 + [key: 2, a]                           => [key: 3, (1 + a)]
                [key1: 1, 2, a, b] + [key2: 3, c, 4, d]   => [key1: 4, (2 + c), (a + 4), bd]
                [2, key: a] - 1                           => [1, key: (a - 1)]
                1 - [key: 2, a]                           => [key: -1, (1 - a)]
                [key1: 1, 2, a, b] - [key2: 3, c, 4, d]   => [key1: -2, (2 - c), (a - 4), (b - d)]
                [[1 2] 3] * 2.0                           => [[2.0, 4.0], 6.0]
                [1] + [1 2]                               => ([1] + [1, 2])
                [(-7 / 2) (-7 % 2) (-1 / 0) (0 / 0) (1 % 0) (5.5 % 2)] => [-3, -1, -inf, nan, nan, 1.5]
                9223372036854775807 + 1                   => -9223372036854775808
                [(+true) (- true) (+1.5) (- 0.0) (+a) (true + 1)] => [1, -1, 1.5, -0.0, (+a), (true + 1)]
                [(!nil) (!0.0) (!nan) (!%a:%) (![]) (!$x)] => [true, true, false, true, true, (!$x)]
                [(a ~ b) ([1] ~ [k: 2]) (nil ~ 1) (1 ~ nil) (a ~ 1)] => [ab, [1, k: 2], 1, 1, (a ~ 1)]
                [(1 && a) (0 || "") (false && $x)]        => [true, false, (false && $x)]
                [(1 == 1.0) ([nan] == [nan]) (0.0 == -0.0) ({c}1 != 1)] => [false, false, true, true]
                ["$n": 1] == ["2": 1]                     => true
                9007199254740993 > 9007199254740992.0     => true
                "\\uffff" < "\\U00010000"                 => true
                [([1 a] < [2 b]) ([1 5] < [2 3]) ([] > []) (nan >= nan)] => [true, false, true, false]
                [([k: 1] < [k: 2]) ([2 a] < [1 1])]       => [([k: 1] < [k: 2]), ([2, a] < [1, 1])]
                [(3 < 2 +- 1) (2 < 2 +- 0) (1 > 2 +- 1) (1 >= 3 +- 1.5)] => [true, false, true, false]
                [([1 2] == [2 3] +- 1) ([1 2] != [2 4] +- 1) (nan != 1 +- 1)] => [true, true, true]
                9223372036854775807 == -9223372036854775807 +- 5 => false
                [(a == a +- 1) (1 == 1 +- a)]             => [(a == a +- 1), (1 == 1 +- a)]
                0 ? $ring : 1 + 1                         => 2
                {c}($x + $n ? 1 + 1 : 2)                  => {c}(($x + 2) ? (1 + 1) : 2)
                $ring, 1                                  => sobject/variable-loop
                [a: (1 + 1)].a                            => 2
                [a b c][($n - 1), -1]                     => [b, c]
                [(1[0]) (a[]) (a[k: 0]) (($x + 1)[1])]    => [(1[0]), (a[]), (a[k: 0]), 1]
                {c}1 + 2                                  => 3
                """);
    }

    @TestFactory
    Stream<DynamicTest> variablesAndCalls() {
        return evaluated("""
                [$alias $sum $<<a$n>> $<<b$n>> {c}$n]     => [2, 3, 7, $b2, {c}2]
                "$hello, $sum, $list, $<<$who$n>>"        => "Hi 2 $who, 3, 1true2.5, $<<$<<who>>2>>"
                $(exprdict).(nil.quote(($a + $b)))        => found
                nil.quote(object: [(1 + 1)])              => [(1 + 1)]
                nil.quote(1 2)                            => ((nil.quote)(1, 2))
                {c}($n.f((1 + 1)))                        => {c}(((2).f)((1 + 1)))
                $n((1 + 1))                               => (2((1 + 1)))
                """);
    }

    @Test
    void variablesAndExpressionsBothAtTheLimitFitTheStack() {
        for (String link : List.of("{time}nil.create($v#)", "a[\"$<<$v#>>\"]", "{time}0 + \"$v#\"")) {
            Environment chain = Environment.standard().withResolver(name -> {
                int next = Integer.parseInt(name.startsWith("v") ? name.substring(1) : "490") + 1;
                return next > 490 ? Optional.empty() : Optional.of(SObjects.parse(link.replace("#", "" + next)));
            });
            assertThat(SReference.of("v0").evalDeep(chain).type()).as(link).isEqualTo(Type.EXPRESSION);
        }
    }

    @Test
    void aChainOfComparisonsTakesStepsInProportion() {
        SObject chain = SObjects.parse("$x" + " < 1".repeat(400));
        Environment brief = Environment.standard().withLimits(Limits.standard().with(Limit.STEPS, 4000));
        assertThat(chain.eval(brief)).isEqualTo(chain);
    }

    @Test
    void plainEvaluationLeavesArraysAlone() {
        assertThat(SObjects.parse("[a: (1 + 1)].a").eval()).hasToString("(1 + 1)");
        assertThat(SObjects.parse("[(1 + 1)] * 2").eval()).hasToString("[4]");
        assertThat(SObjects.parse("1 + $n").eval(Environment.empty().withVariable("n", SInt.of(2))))
                .hasToString("(1 + 2)");
    }

    @Test
    void resolvingTakesOneStep() {
        SObject object = SObjects.parse("[$n: $alias, ($sum + \"$n\")]");
        assertThat(object.resolve(ENVIRONMENT)).hasToString("[2: $n, (($n + 1) + \"2\")]");
        assertThat(object.resolveShallow(ENVIRONMENT)).isSameAs(object);
        assertThat(object.resolve(Environment.standard())).isSameAs(object);
    }

    @TestFactory
    Stream<DynamicTest> valuesThatGrowStopAtALimit() {
        return Table.of(
                """
                $@ ~ $@       => limit/output
                "$@$@"        => limit/output
                [$@ $@]       => limit/output
                [$@] ~ [$@]   => limit/output
                """,
                step -> chain(step, 60, Limits.standard().with(Limit.OUTPUT, 100_000))
                        .toString());
    }

    @Test
    void longChainsStopAtALimit() throws Exception {
        FutureTask<SObject> deepest = new FutureTask<>(() -> chain("$@ ~ nil", 495, Limits.standard()));
        new Thread(null, deepest, "default-stack", 1 << 20).start();
        assertThat(deepest.get()).hasToString("x");
        assertThat(Table.outcome(() -> chain("$@", 600, Limits.standard()))).isEqualTo("limit/depth");
        assertThat(chain("$@ ~ nil", 20_000, Limits.standard().with(Limit.DEPTH, 20_010)))
                .hasToString("x");
        assertThat(Table.outcome(() -> chain("$@", 100, Limits.standard().with(Limit.STEPS, 50))))
                .isEqualTo("limit/steps");
    }

    private static SObject chain(String step, int length, Limits limits) {
        Map<String, SObject> variables = new HashMap<>(Map.of("v0", SString.of("x")));
        for (int i = 1; i <= length; i++) {
            variables.put("v" + i, SObjects.parse(step.replace("@", "v" + (i - 1))));
        }
        return SReference.of("v" + length)
                .evalDeep(Environment.standard().withVariables(variables).withLimits(limits));
    }

    private static Stream<DynamicTest> evaluated(String rows) {
        return Table.of(rows, text -> SObjects.parse(text).evalDeep(ENVIRONMENT).toString());
    }
}
