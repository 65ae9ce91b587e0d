package dev.quintet.sdl.stats;

import dev.quintet.sdl.stats.Shape.Sequence;
import java.util.Arrays;
import java.util.List;

/** The number of ways in which each rule can finish. */
final class Ways {
    private Ways() {}

    static Count[] of(Shape all, long[] shortest) {
        Shape shape = finishing(all, shortest);
        Count[] ways = new Count[shape.size()];
        for (List<Integer> group : Components.of(shape)) {
            // A recursion that can finish can do so after any number of rounds.
            Count count = Components.isRecursive(shape, group) ? Count.INFINITE : sum(shape, group.get(0), ways);
            group.forEach(rule -> ways[rule] = count);
        }
        return ways;
    }

    static Shape finishing(Shape all, long[] shortest) {
        return new Shape(
                all.size(),
                rule -> all.sequences(rule).stream()
                        .filter(sequence -> finishes(sequence, shortest))
                        .toList());
    }

    static boolean finishes(Sequence sequence, long[] shortest) {
        return Arrays.stream(sequence.uses).allMatch(used -> shortest[used] != Shortest.NEVER);
    }

    private static Count sum(Shape shape, int rule, Count[] ways) {
        Count sum = Count.ZERO;
        for (Sequence sequence : shape.sequences(rule)) {
            sum = sum.plus(
                    Arrays.stream(sequence.uses).mapToObj(used -> ways[used]).reduce(Count.ONE, Count::times));
        }
        return sum;
    }
}
