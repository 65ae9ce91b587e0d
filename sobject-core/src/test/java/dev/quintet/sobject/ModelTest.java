package dev.quintet.sobject;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.quintet.diagnostics.Limit;
import dev.quintet.diagnostics.Limits;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ModelTest {
    private static final SString K = SString.of("k");
    private static final SInt NINE = SInt.of(9);
    private static final Environment WITH_X = Environment.standard().withVariable("x", K);

    @Test
    void aPositionBeforeTheStartDoesNotWrapAround() {
        SArray two = SArray.of(SInt.of(1), SInt.of(2));
        assertThat(two.replace(-2, SNil.NIL, SNil.NIL)).hasToString("[nil, 2]");
        assertThatThrownBy(() -> two.replace(-3, SNil.NIL, SNil.NIL)).isInstanceOf(IndexOutOfBoundsException.class);
    }

    @Test
    void arraysChangeByCopy() {
        SArray array = SObjects.parse("{c}[k: 1, 2, k: 3]").asArray();
        assertThat(array.insert(-1, SNil.NIL, NINE)).hasToString("{c}[k: 1, 2, 9, k: 3]");
        assertThat(array.append(K, NINE)).hasToString("{c}[k: 1, 2, k: 3, k: 9]");
        assertThat(array.remove(0, 2)).hasToString("{c}[k: 3]");
        assertThat(array.remove(SString.parse("$x"), WITH_X)).hasToString("{c}[k: 1, 2]");
        assertThat(array.replace(1, K, null)).hasToString("{c}[k: 1, k: 2, k: 3]");
        assertThat(array.put("k", NINE).put("j", NINE)).hasToString("{c}[k: 1, 2, k: 9, j: 9]");
        assertThat(array.remove(-1).remove(0).hasKeys()).isFalse();
        assertThat(SArray.of(List.of(K), List.of(NINE, NINE))).hasToString("[k: 9, 9]");
        assertThatThrownBy(() -> array.remove(3)).isInstanceOf(IndexOutOfBoundsException.class);
        assertThatThrownBy(() -> array.insert(-4, K, K)).isInstanceOf(IndexOutOfBoundsException.class);
    }

    @Test
    void theLastKeyCountsInLargeArraysToo() {
        List<SInt> values = IntStream.range(0, 100).mapToObj(SInt::of).toList();
        SArray array = SArray.of(
                values.stream().map(it -> SString.of("k" + it.asLong() % 50)).toList(), values);
        assertThat(array.lookup("k7")).contains(SInt.of(57));
        assertThat(array.lookup("k50")).isEmpty();
        assertThat(array.append(SString.parse("$<<x>>7"), NINE).lookup(SString.of("k7"), WITH_X))
                .contains(NINE);
    }

    @Test
    void aReferenceCountsAsOneCharacter() {
        SString string = SString.parse("\\U0001F600$x\\e!");
        assertThat(string.length()).isEqualTo(4);
        assertThat(string.insert(2, "$").asString()).isEqualTo("\uD83D\uDE00$x$\033!");
        assertThat(string.replace(1, -1, "a").insert(99, "b").insert(-1, "c")).isEqualTo(SString.of("\uD83D\uDE00abc"));
        assertThat(string.substring(-3, 1, WITH_X)).isEqualTo("k");
        assertThatThrownBy(() -> string.insert(-2, "")).isInstanceOf(IndexOutOfBoundsException.class);
    }

    @Test
    void stringsAreWellFormed() {
        assertThat(SString.of("a\uD83Db")).isEqualTo(SString.of("ab"));
        assertThat(SString.ofExtended("\033\002x")).hasToString("\"$x\"");
        assertThat(SString.ofExtended("\033x")).isEqualTo(SString.of("\033x"));
        assertThatThrownBy(() -> SString.of("\0")).isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void conversions() {
        assertThat(SObjects.parse("[nil true k: 1 2e23 %a:% $x (a + b) [z]]").asString())
                .isEqualTo("true12.0E23<binary><vref><expr>z");
        assertThat(SBool.TRUE.asDouble()).isEqualTo(1.0);
        assertThat(SNil.NIL.asLong()).isZero();
        assertThat(Table.outcome(NINE::asBoolean)).isEqualTo("sobject/wrong-type");
        assertThat(Table.outcome(SFloat.of(1)::asLong)).isEqualTo("sobject/wrong-type");
        assertThat(Table.outcome(SInt.of(1L << 31)::asInt)).isEqualTo("sobject/out-of-range");
    }

    @Test
    void comparisonResolvesStringsButNotReferences() {
        assertThat(SObjects.parse("[\"$x\"]").compare(SArray.of(K), WITH_X)).isZero();
        assertThat(SReference.of("x").compare(K, WITH_X)).isEqualTo(1);
    }

    @Test
    void deepObjectsNeverOverflowTheStack() {
        Supplier<SObject> deep = () ->
                Stream.<SObject>iterate(K, SArray::of).skip(50_000).findFirst().orElseThrow();
        SObject object = deep.get();
        assertThat(object).isEqualTo(deep.get()).hasSameHashCodeAs(deep.get());
        assertThat(object.toString()).hasSize(100_001);
        assertThat(object.asString()).isEqualTo("k");
        assertThat(Table.outcome(() -> SObjects.write(object, Form.BINARY))).isEqualTo("limit/depth");
    }

    @Test
    void writersStopExactlyAtTheOutputLimit() {
        SObject object = SObjects.parse("['é' 1000000]");
        for (Form form : Form.values()) {
            int size = SObjects.write(object, form).length;
            assertThat(SObjects.write(object, form, Limits.standard().with(Limit.OUTPUT, size)))
                    .hasSize(size);
            assertThat(Table.outcome(
                            () -> SObjects.write(object, form, Limits.standard().with(Limit.OUTPUT, size - 1))))
                    .isEqualTo("limit/output");
        }
    }
}
