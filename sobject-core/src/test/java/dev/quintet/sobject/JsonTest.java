package dev.quintet.sobject;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.diagnostics.Limit;
import dev.quintet.diagnostics.Limits;
import dev.quintet.diagnostics.Result;
import dev.quintet.diagnostics.Source;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class JsonTest {
    record Server(String host, int port, List<Double> weights, Map<String, String> labels) {}

    @TestFactory
    Stream<DynamicTest> fromJson() {
        return Table.of(
                """
                {"a":1,"a":1.0,"nil":null}  => [a: 1, a: 1.0, "nil": nil]
                [{},[],"$x",-0.0,0e-999]    => [{object}[], [], "\\$x", -0.0, 0.0]
                9223372036854775808         => sobject/out-of-range
                1e999                       => sobject/out-of-range
                0.1e-999                    => sobject/out-of-range
                "\\u0000"                   => sobject/not-representable
                {"\\ud800":1}               => sobject/not-representable
                [1,]                        => sobject/syntax
                {"a":                       => sobject/syntax
                1 2                         => sobject/syntax
                """,
                json -> SJson.read(Source.of("a", json), Limits.standard())
                        .orThrow()
                        .toString());
    }

    @TestFactory
    Stream<DynamicTest> toJson() {
        return Table.of(
                """
                [{object}[] {object}[a: 2e23] []] => [{},{"a":2.0E23},[]] []
                [a: {c}1]                   => {"a":1} [at `.a`, the class `c` is dropped]
                [%id:aGk=%]                 => ["aGk="] [at `[0]`, the binary object becomes a base 64 string and loses its id]
                ["a b": [1 nan]]            => - [at `."a b"[1]`, JSON cannot hold `nan`]
                ["$x" (1 + 1)]              => - [at `[0]`, JSON cannot hold a variable reference, at `[1]`, JSON cannot hold an expression]
                [a: 1, 2]                   => - [at the top level, JSON cannot hold an array whose keys are neither all plain strings nor all nil]
                """,
                text -> {
                    Result<String> json = SJson.write(SObjects.parse(text), Limits.standard());
                    return json.value().orElse("-") + " "
                            + json.diagnostics().stream()
                                    .map(Diagnostic::message)
                                    .toList();
                });
    }

    @TestFactory
    Stream<DynamicTest> mistakes() {
        return Table.of("""
                [1,]     => 4 expected a value, found `]`
                {a:1}    => 2 expected a key in double quotes, found `a`
                [NaN]    => 2 expected a value, found `NaN`
                [tru]    => 2 expected a value, found `tru`
                [1 2]    => 4 expected `,` or `]`, found `2`
                {"a" 1}  => 6 expected `:`, found `1`
                [1       => 3 expected `]`, found the end of the input
                """, json -> {
            Diagnostic error = SJson.read(Source.of("a", json), Limits.standard())
                    .diagnostics()
                    .get(0);
            return error.span().startPosition().column() + error.message().replace("this is not JSON:", "");
        });
    }

    @Test
    void recordsBindThroughAMapper() throws IOException {
        ObjectMapper mapper = new ObjectMapper();
        Server server = new Server("a.example", 80, List.of(0.5), Map.of());
        SObject object = SJson.fromTree(mapper.valueToTree(server)).orThrow();
        assertThat(object).hasToString("[host: \"a.example\", port: 80, weights: [0.5], labels: {object}[]]");
        assertThat(mapper.treeToValue(SJson.toTree(object).orThrow(), Server.class))
                .isEqualTo(server);
        assertThat(SJson.fromTree(mapper.valueToTree(new byte[] {1})).orThrow()).hasToString("%(nil):AQ==%");
        assertThat(SJson.fromTree(mapper.valueToTree(List.of("\0")))
                        .diagnostics()
                        .get(0)
                        .message())
                .contains("`/0`");
    }

    @Test
    void depthIsLimited() {
        Source deep = Source.of("a", "[".repeat(2000) + "]".repeat(2000));
        Limits raised = Limits.standard().with(Limit.DEPTH, 2000);
        assertThat(Table.outcome(SJson.read(deep, Limits.standard())::orThrow)).isEqualTo("limit/depth");
        assertThat(SJson.write(SJson.read(deep, raised).orThrow(), raised).value())
                .contains(deep.text());
    }
}
