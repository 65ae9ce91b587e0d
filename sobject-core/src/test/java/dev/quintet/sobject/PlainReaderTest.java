package dev.quintet.sobject;

import static org.assertj.core.api.Assertions.assertThat;

import dev.quintet.diagnostics.Limits;
import dev.quintet.diagnostics.Result;
import dev.quintet.diagnostics.Source;
import dev.quintet.sobject.syntax.SObjectSyntax;
import dev.quintet.sobject.text.PlainReader;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Whatever the direct reader accepts, the grammar accepts without a word, and reads as the same object. */
class PlainReaderTest {
    private static final List<String> PIECES = List.of(
            "[",
            "[",
            "]",
            "]",
            " ",
            " ",
            ",",
            ":",
            "=",
            "\n",
            "\r",
            "\f",
            "{c}",
            "{}",
            "{",
            "a",
            "-a",
            "--",
            "-",
            "Nil",
            "true",
            "-inf",
            "nan",
            "0",
            "7",
            "-0",
            "010",
            "0x1f",
            ".",
            "1.5",
            "e",
            "E-3",
            "1e999",
            "9223372036854775808",
            "\"",
            "'",
            "\"a b\"",
            "'$x'",
            "$",
            "\\",
            "\\n",
            "\\x41",
            "\\x00",
            "\\u001b",
            "\\u00e9",
            "\\ud83d",
            "\\U0001F600",
            "\\e",
            "#",
            "/*",
            "*/",
            "/",
            "(",
            ")",
            "é",
            "\033",
            "\0",
            "\uFEFF");

    private static final List<Form> TEXT_FORMS = List.of(Form.TEXT, Form.COMPACT, Form.PRETTY);

    private final Random random = new Random(1);

    @Test
    void readsMostWrittenData() {
        RandomObjects objects = new RandomObjects(1);
        int accepted = 0;
        for (int i = 0; i < 1500; i++) {
            accepted += agrees(SObjects.write(objects.plain(2), TEXT_FORMS.get(i % 3)), Context.GENERAL) ? 1 : 0;
        }
        assertThat(accepted).isGreaterThan(1000);
    }

    @Test
    void agreesOnDamagedData() {
        RandomObjects objects = new RandomObjects(2);
        int accepted = 0;
        for (int i = 0; i < 15_000; i++) {
            StringBuilder text = new StringBuilder(Table.text(objects.plain(2), TEXT_FORMS.get(i % 3)));
            int at = random.nextInt(text.length());
            byte[] bytes = text.replace(at, at + random.nextInt(2), pieces(1))
                    .toString()
                    .getBytes(StandardCharsets.UTF_8);
            if (i % 5 == 0) {
                bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
            }
            accepted += agrees(bytes, Context.GENERAL) ? 1 : 0;
        }
        assertThat(accepted).isGreaterThan(2000);
    }

    @Test
    void agreesOnTokenSoupInEveryContext() {
        int accepted = 0;
        for (int i = 0; i < 60_000; i++) {
            accepted += agrees(
                            pieces(1 + random.nextInt(6)).getBytes(StandardCharsets.UTF_8),
                            List.of(Context.values()).get(i % 5))
                    ? 1
                    : 0;
        }
        assertThat(accepted).isGreaterThan(2000);
    }

    private String pieces(int count) {
        return random.ints(count, 0, PIECES.size()).mapToObj(PIECES::get).collect(Collectors.joining());
    }

    private static boolean agrees(byte[] text, Context context) {
        Source source = Source.of("a", text);
        Optional<SObject> direct = PlainReader.read(source, context, Limits.standard());
        if (direct.isPresent()) {
            Result<SObject> parsed = SObjectSyntax.parse(source, context, Limits.standard(), true);
            assertThat(parsed.diagnostics())
                    .as("%s in %s", source.text(), context)
                    .isEmpty();
            assertThat(parsed.value()).as("%s in %s", source.text(), context).isEqualTo(direct);
        }
        return direct.isPresent();
    }
}
