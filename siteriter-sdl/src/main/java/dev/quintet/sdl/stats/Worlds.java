package dev.quintet.sdl.stats;

import dev.quintet.sdl.rules.RuleTable;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The combinations of selector values, numbered from 0. A value matters only modulo the sizes of its selector's rules,
 * so there are finitely many, and as good as equally likely.
 */
final class Worlds {
    private final Shape free;
    private final int count;

    /** For each rule, how many worlds in a row make the same choice; 0 if its choice is free. */
    private final int[] strides;

    private Worlds(Shape free, int count, int[] strides) {
        this.free = free;
        this.count = count;
        this.strides = strides;
    }

    /** Returns the worlds of the given rules, which all have selectors, unless there are too many. */
    static Optional<Worlds> of(RuleTable table, Shape free, BitSet selected, long most) {
        Map<String, Long> periods = new HashMap<>();
        selected.stream()
                .forEach(rule -> periods.merge(
                        selectorOf(table, rule),
                        (long) free.sequences(rule).size(),
                        (a, b) -> Math.min(leastCommonMultiple(a, b), most + 1)));
        Map<String, Integer> stridesByName = new HashMap<>();
        long count = 1;
        for (Map.Entry<String, Long> selector : periods.entrySet()) {
            stridesByName.put(selector.getKey(), (int) count);
            count *= selector.getValue();
            if (count > most) {
                return Optional.empty();
            }
        }
        int[] strides = new int[free.size()];
        selected.stream().forEach(rule -> strides[rule] = stridesByName.getOrDefault(selectorOf(table, rule), 0));
        return Optional.of(new Worlds(free, (int) count, strides));
    }

    int count() {
        return count;
    }

    /** Returns the rules as they are in one world, where those with a selector have one sequence left. */
    Shape shape(int world) {
        return new Shape(
                free.size(),
                rule -> strides[rule] == 0
                        ? free.sequences(rule)
                        : List.of(free.sequences(rule).get(choice(rule, world))));
    }

    /** Returns the worlds in which a rule can choose a sequence. */
    BitSet choosing(int rule, int sequence) {
        BitSet worlds = new BitSet(count);
        if (strides[rule] == 0) {
            worlds.set(0, count);
            return worlds;
        }
        int stride = strides[rule];
        for (int first = sequence * stride;
                first < count;
                first += stride * free.sequences(rule).size()) {
            worlds.set(first, first + stride);
        }
        return worlds;
    }

    private int choice(int rule, int world) {
        return world / strides[rule] % free.sequences(rule).size();
    }

    private static String selectorOf(RuleTable table, int rule) {
        return table.rule(rule).selector().orElseThrow().text();
    }

    private static long leastCommonMultiple(long a, long b) {
        return a / BigInteger.valueOf(a).gcd(BigInteger.valueOf(b)).longValue() * b;
    }
}
