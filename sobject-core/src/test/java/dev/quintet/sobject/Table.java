package dev.quintet.sobject;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.quintet.diagnostics.DiagnosticException;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;

/** Runs rows of the form {@code input => output}. The output of a failure is its first code. */
final class Table {
    private Table() {}

    static Stream<DynamicTest> of(String rows, UnaryOperator<String> work) {
        return rows.lines().filter(row -> !row.isBlank()).map(row -> {
            String[] sides = row.split(" +=> ", 2);
            return dynamicTest(
                    row,
                    () -> assertThat(outcome(() -> work.apply(sides[0])))
                            .as(row)
                            .isEqualTo(sides[1]));
        });
    }

    static String outcome(Supplier<?> work) {
        try {
            return work.get().toString();
        } catch (DiagnosticException e) {
            return e.diagnostics().get(0).code();
        }
    }

    static String hex(SObject object) {
        return HexFormat.of().formatHex(SObjects.write(object, Form.BINARY));
    }

    static String text(SObject object, Form form) {
        return new String(SObjects.write(object, form), StandardCharsets.US_ASCII);
    }
}
