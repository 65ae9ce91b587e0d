package dev.quintet.fuzz;

import dev.quintet.diagnostics.Source;
import java.util.Arrays;

/** Two files in one input, parted by a form feed, so that the fuzzer can change both. */
record Pair(Source first, Source second) {
    private static final byte SEPARATOR = '\f';

    static Pair split(byte[] input) {
        int end = 0;
        while (end < input.length && input[end] != SEPARATOR) {
            end++;
        }
        return new Pair(
                Source.of("first", Arrays.copyOf(input, end)),
                Source.of("second", Arrays.copyOfRange(input, Math.min(end + 1, input.length), input.length)));
    }

    static byte[] join(byte[] first, byte[] second) {
        byte[] joined = Arrays.copyOf(first, first.length + 1 + second.length);
        joined[first.length] = SEPARATOR;
        System.arraycopy(second, 0, joined, first.length + 1, second.length);
        return joined;
    }
}
