package dev.quintet.sobject;

import static org.assertj.core.api.Assertions.assertThat;

import dev.quintet.diagnostics.Limits;
import dev.quintet.diagnostics.Result;
import dev.quintet.diagnostics.Source;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PropertiesTest {
    private final RandomObjects objects = new RandomObjects(1);

    @Test
    void anyObjectSurvivesEachForm() {
        for (int i = 0; i < 4000; i++) {
            SObject object = objects.any(i % 4);
            for (Form form : Form.values()) {
                byte[] bytes = SObjects.write(object, form);
                String shown = new String(bytes, StandardCharsets.ISO_8859_1);
                Result<SObject> back = SObjects.read(Source.of("a", bytes), Context.GENERAL, Limits.standard());
                assertThat(back.value()).as("%s %s", shown, back).contains(object);
                assertThat(back.orThrow()).hasSameHashCodeAs(object);
                assertThat(object.weight()).as(shown).isLessThanOrEqualTo(bytes.length);
                assertThat(form == Form.BINARY || shown.matches("[ -~\n]*"))
                        .as(shown)
                        .isTrue();
            }
        }
    }

    @Test
    void plainObjectsSurviveJson() {
        for (int i = 0; i < 1000; i++) {
            SObject object = objects.plain(3);
            String json = SJson.write(object, Limits.standard()).orThrow();
            assertThat(SJson.read(Source.of("a", json), Limits.standard()).value())
                    .as(json)
                    .contains(object);
        }
    }

    @Test
    void getAfterSetGivesTheValue() {
        Random random = new Random(2);
        List<String> steps = List.of(".a", ".b", ".nil", ".(1)", "[0]", "[-1]", "[1]");
        int done = 0;
        for (int i = 0; i < 2000; i++) {
            String address = random.ints(1 + random.nextInt(3), 0, steps.size())
                    .mapToObj(steps::get)
                    .collect(Collectors.joining());
            SObject value = SArray.of(objects.any(1));
            Optional<SObject> changed = objects.any(3).set(address, value);
            if (changed.isPresent()) {
                done++;
                assertThat(changed.get().get(address)).isEqualTo(value);
                assertThat(changed.get().find(address)).contains(value);
            }
        }
        assertThat(done).isGreaterThan(200);
    }

    @Test
    void theOrderIsTotalAndAgreesWithEquality() {
        List<SObject> sorted = IntStream.range(0, 500)
                .mapToObj(i -> objects.any(i % 3))
                .sorted()
                .toList();
        List<String> bytes = sorted.stream().map(Table::hex).toList();
        for (int i = 0; i < sorted.size(); i++) {
            for (int j = 0; j < sorted.size(); j++) {
                int expected = bytes.get(i).equals(bytes.get(j)) ? 0 : Integer.compare(i, j);
                assertThat(sorted.get(i).compareTo(sorted.get(j))).isEqualTo(expected);
                assertThat(sorted.get(i).equals(sorted.get(j))).isEqualTo(expected == 0);
            }
        }
    }

    @Test
    void anyObjectCanBeEvaluatedOrUsedAsAnAddress() {
        Environment environment = Environment.standard().withVariable("a", SObjects.parse("[1, k: \"$b\"]"));
        for (int i = 0; i < 3000; i++) {
            SObject object = objects.any(3);
            for (SObject result : List.of(
                    object.evalDeep(environment),
                    object.resolve(environment),
                    objects.any(2).get(object, environment))) {
                assertThat(SObjects.parse(result.toString())).isEqualTo(result);
            }
        }
    }

    @Test
    void damagedBinaryGivesAnObjectOrADiagnostic() {
        Random random = new Random(3);
        for (int i = 0; i < 4000; i++) {
            byte[] bytes = SObjects.write(objects.any(3), Form.BINARY);
            bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
            Result<SObject> read = SObjects.readBinary(Source.of("a", bytes), Limits.standard());
            read.value()
                    .ifPresentOrElse(
                            object -> assertThat(SObjects.parse(object.toString()))
                                    .isEqualTo(object),
                            () -> assertThat(read.diagnostics().get(0).message())
                                    .contains("byte offset"));
        }
    }
}
