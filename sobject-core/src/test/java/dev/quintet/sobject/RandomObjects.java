package dev.quintet.sobject;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes objects from few and awkward ingredients, so that near misses and equal pairs are common. */
final class RandomObjects {
    private static final List<String> PIECES = List.of(
            "a",
            "b",
            "nil",
            "TRUE",
            "inf",
            "-",
            "_",
            "1",
            " ",
            "$",
            "\"",
            "'",
            "\\",
            ">",
            ">>",
            "{",
            "}",
            "(",
            ")",
            "%",
            "#",
            "\n",
            "\033",
            "\002",
            "\003",
            "\177",
            "é",
            "€",
            "\uFFFD",
            "\uD83D\uDE00");
    private static final List<Operator> OPERATORS = List.of(Operator.values());
    private static final long[] INTS = {
        0, 1, -1, 127, 128, -129, 32768, 1L << 31, (1L << 53) + 1, Long.MIN_VALUE, Long.MAX_VALUE
    };
    private static final double[] FLOATS = {
        0.0, -0.0, 1, -1.5, 12.8, 0.001, 1e7, 1.5e23, 0x1p53, 0x1p63, Double.MIN_VALUE, Double.MAX_VALUE
    };
    private static final double[] NOT_FINITE = {Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY};

    private final Random random;

    RandomObjects(long seed) {
        random = new Random(seed);
    }

    SObject any(int depth) {
        SObject object = switch (random.nextInt(depth == 0 ? 6 : 12)) {
            case 0, 1, 2 -> scalar();
            case 3 -> random.nextBoolean() ? template(2) : SFloat.of(NOT_FINITE[random.nextInt(3)]);
            case 4 -> SReference.of(template(2));
            case 5 -> SNil.NIL;
            case 6 -> SBinary.of(any(depth - 1), text().getBytes(StandardCharsets.UTF_8));
            case 7, 8 -> array(depth);
            default -> expression(depth);
        };
        return random.nextInt(8) == 0 ? object.withClass(text()) : object;
    }

    /** Returns an object that JSON can hold. */
    SObject plain(int depth) {
        if (depth == 0 || random.nextInt(3) == 0) {
            return scalar();
        }
        List<SObject> values = several(() -> plain(depth - 1));
        return random.nextBoolean()
                ? SArray.of(values)
                : SArray.of(values.stream().map(unused -> SString.of(text())).toList(), values);
    }

    private SObject scalar() {
        return switch (random.nextInt(8)) {
            case 0 -> random.nextBoolean() ? SNil.NIL : SBool.of(random.nextBoolean());
            case 1 -> SInt.of(INTS[random.nextInt(INTS.length)]);
            case 2 -> SInt.of(random.nextLong() >> random.nextInt(64));
            case 3 -> SFloat.of(FLOATS[random.nextInt(FLOATS.length)]);
            case 4 -> SFloat.of(random.nextInt() / Math.pow(10, random.nextInt(14)));
            default -> SString.of(text());
        };
    }

    private SArray array(int depth) {
        return SArray.of(several(() -> any(depth - 1)), several(() -> any(depth - 1)));
    }

    private SExpression expression(int depth) {
        Operator operator = OPERATORS.get(random.nextInt(OPERATORS.size()));
        return SExpression.of(
                operator,
                IntStream.range(0, operator.arity())
                        .mapToObj(i -> i == 1 && operator.takesArray() ? array(depth) : any(depth - 1))
                        .toList());
    }

    private SString template(int depth) {
        SString string = SString.of(text());
        for (int n = depth == 0 ? 0 : random.nextInt(3); n > 0; n--) {
            string = string.concat(
                            SString.ofExtended("\033\002" + template(depth - 1).extended() + "\033\003"))
                    .append(text());
        }
        return string;
    }

    private String text() {
        return String.join("", several(() -> PIECES.get(random.nextInt(PIECES.size()))));
    }

    private <T> List<T> several(Supplier<T> make) {
        return Stream.generate(make).limit(random.nextInt(4)).toList();
    }
}
