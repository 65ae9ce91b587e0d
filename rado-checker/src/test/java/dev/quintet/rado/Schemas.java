package dev.quintet.rado;

import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.diagnostics.Result;
import dev.quintet.diagnostics.Source;
import dev.quintet.diagnostics.Workspace;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Short ways from text to schemas, for the tests. */
final class Schemas {
    private Schemas() {}

    static Schema load(String text) {
        return Rado.load(Source.of("test.rado", text), Workspace.standard()).orThrow();
    }

    /** Takes settings as "A=1 B=true". */
    static Map<String, String> settings(String pairs) {
        return Stream.of(pairs.split(" ", -1))
                .filter(pair -> !pair.isEmpty())
                .map(pair -> pair.split("=", 2))
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
    }

    /** Returns the value, or the codes of the errors. */
    static String eval(String text, String settings, String expression) {
        Result<String> value = load(text).eval(expression, settings(settings));
        return value.value().orElseGet(() -> String.join(" ", codes(value.diagnostics())));
    }

    static List<String> check(String text) {
        return codes(Rado.check(Source.of("test.rado", text)).diagnostics());
    }

    static List<String> codes(List<Diagnostic> diagnostics) {
        return diagnostics.stream().map(Diagnostic::code).toList();
    }

    static String repeat(int times, IntFunction<String> line) {
        return IntStream.range(0, times).mapToObj(line).collect(Collectors.joining("\n", "\n", "\n"));
    }
}
