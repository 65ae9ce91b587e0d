package dev.quintet.sobject;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.quintet.diagnostics.Limit;
import dev.quintet.diagnostics.Limits;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Users keep these bytes in files. A row may be added here, but never changed. */
class BinaryFormTest {
    @TestFactory
    Stream<DynamicTest> pinned() {
        return Table.of(
                """
                nil                  => 80
                false                => 81
                true                 => 82
                {c}nil               => c06300
                {}1                  => c90001
                0                    => 88
                -128                 => 8980
                128                  => 8a0080
                -32769               => 8bffff7fff
                2147483648           => 8c0000000080000000
                0.0                  => 90
                -12.8                => 9180
                12.8                 => 920500
                0.01                 => 920001
                327.68               => 9440747ae147ae147b
                0.125                => 933e000000
                -0.0                 => 9380000000
                nan                  => 937fc00000
                -inf                 => 93ff800000
                ""                   => 98
                "é\\e"               => 9904c3a91b1b
                "a$b"                => 9906611b02621b03
                %nil:%               => a099036e696c
                %(nil):AQI=%         => a180020102
                []                   => a8
                [1, k: v]            => a90280890199016b990176
                $<<>>                => b8
                ${a$b}               => b9087b611b02621b037d
                +0                   => b00088
                - 0                  => b00488
                !0                   => b02888
                0 + 0                => b0018888
                0 - 0                => b0058888
                0 * 0                => b0098888
                0 / 0                => b00d8888
                0 % 0                => b0118888
                0 < 0                => b0158888
                0 < 0 +- 0           => b016888888
                0 <= 0               => b0198888
                0 <= 0 +- 0          => b01a888888
                0 > 0                => b01d8888
                0 > 0 +- 0           => b01e888888
                0 >= 0               => b0218888
                0 >= 0 +- 0          => b022888888
                0 == 0               => b0258888
                0 == 0 +- 0          => b026888888
                0 != 0               => b0298888
                0 != 0 +- 0          => b02a888888
                0 && 0               => b02d8888
                0 || 0               => b0318888
                0 ? 0 : 0            => b036888888
                0, 0                 => b0398888
                (0).0                => b03d8888
                0[0]                 => b0418888
                0[[]]                => b04188a90180a8
                0()                  => b04588a8
                0(k: 0)              => b04588a90199016b88
                {c}(0 ~ 0)           => f06300498888
                """,
                text -> {
                    SObject object = SObjects.parse(text);
                    assertThat(read(Table.hex(object))).isEqualTo(object);
                    return Table.hex(object);
                });
    }

    @TestFactory
    Stream<DynamicTest> otherSpellingsAndFaults() {
        return Table.of("""
                8a0001                 => 1
                943ff0000000000000     => 1.0
                9b0000000161           => a
                ac00000000000000018088 => [0]
                b04188a9018088         => (0[0])
                99031b0261             => "$a"
                9906eda0bdedb880       => "\\U0001f600"
                990461eda0bd           => a
                83                     => sobject/bad-binary
                8d                     => sobject/bad-binary
                b1018888               => sobject/bad-binary
                b04d8888               => sobject/bad-binary
                b0818888               => sobject/bad-binary
                8080                   => sobject/bad-binary
                a90100                 => sobject/bad-binary
                c063                   => sobject/bad-binary
                c0ff00                 => sobject/bad-binary
                990100                 => sobject/bad-binary
                9901ff                 => sobject/bad-binary
                99021b03               => sobject/bad-binary
                99031b021b             => sobject/bad-binary
                9cffffffffffffffff     => sobject/bad-binary
                a3807fffffff           => sobject/bad-binary
                b04188e86300           => sobject/bad-binary
                """, hex -> read(hex).toString());
    }

    @Test
    void lengthsAreUnsigned() {
        assertThat(Table.hex(SString.of("a".repeat(255)))).startsWith("99ff61");
        assertThat(Table.hex(SString.of("a".repeat(65_535)))).startsWith("9affff61");
        assertThat(Table.hex(SString.of("a".repeat(65_536)))).startsWith("9b0001000061");
        assertThat(read("9affff" + "61".repeat(65_535)).asString()).hasSize(65_535);
    }

    @Test
    void aStreamGivesItsObjectsOneByOne() throws IOException {
        RandomObjects objects = new RandomObjects(1);
        List<SObject> all = new ArrayList<>(
                IntStream.range(0, 2000).mapToObj(i -> objects.any(2)).toList());
        all.add(1000, SString.of("long".repeat(10_000)));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        for (SObject object : all) {
            SObjects.write(object, Form.BINARY, bytes);
        }
        try (BinaryInput in = new BinaryInput(new ByteArrayInputStream(bytes.toByteArray()))) {
            for (SObject object : all) {
                assertThat(in.next()).contains(object);
            }
            assertThat(in.next()).isEmpty();
        }
    }

    @Test
    void aStreamHasOffsetsAndLimits() throws IOException {
        BinaryInput cut =
                new BinaryInput(new ByteArrayInputStream(HexFormat.of().parseHex("80819b7fffffff")));
        cut.next();
        cut.next();
        assertThatThrownBy(cut::next).hasMessageContaining("bad-binary").hasMessageContaining("byte offset 3");
        Limits small = Limits.standard().with(Limit.SIZE, 3);
        BinaryInput large =
                new BinaryInput(new ByteArrayInputStream(HexFormat.of().parseHex("99016199026161")), small);
        assertThat(large.next()).contains(SString.of("a"));
        assertThatThrownBy(large::next).hasMessageContaining("limit/size");
    }

    private static SObject read(String hex) {
        return SObjects.read(HexFormat.of().parseHex(hex));
    }
}
