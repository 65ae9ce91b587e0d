package dev.quintet.sdl.stats;

import dev.quintet.sdl.stats.Shape.Sequence;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Counts the ways in which rules can finish with their selectors in agreement. A sum over the worlds would count a way
 * once for each value of a selector that it never meets. So ways are tallied by the set of worlds that allow them, and
 * two can stand side by side if their sets overlap.
 */
final class AgreeingWays {
    private static final int MOST_PAIRS = 200_000;

    private final Shape free;
    private final Worlds worlds;
    private final Map<Integer, Map<BitSet, Count>> tallies = new HashMap<>();
    private long pairsLeft = MOST_PAIRS;

    AgreeingWays(Shape free, long[] shortest, Worlds worlds) {
        this.free = free;
        this.worlds = worlds;
        // A rule in a recursion gets no tally, since it needs one of its own group first.
        for (List<Integer> group : Components.of(Ways.finishing(free, shortest))) {
            int rule = group.get(0);
            tally(rule, shortest).ifPresent(tally -> tallies.put(rule, tally));
        }
    }

    /** Returns nothing for a rule that leads to a recursion, or that took too much work. */
    Optional<Count> of(int rule) {
        return Optional.ofNullable(tallies.get(rule))
                .map(it -> it.values().stream().reduce(Count.ZERO, Count::plus));
    }

    private Optional<Map<BitSet, Count>> tally(int rule, long[] shortest) {
        Map<BitSet, Count> sum = new HashMap<>();
        List<Sequence> sequences = free.sequences(rule);
        for (int index = 0; index < sequences.size(); index++) {
            if (!Ways.finishes(sequences.get(index), shortest)) {
                continue;
            }
            Map<BitSet, Count> product = Map.of(worlds.choosing(rule, index), Count.ONE);
            for (int used : sequences.get(index).uses) {
                Map<BitSet, Count> factor = tallies.get(used);
                if (factor == null || !afford((long) product.size() * factor.size())) {
                    return Optional.empty();
                }
                product = sideBySide(product, factor);
            }
            product.forEach((allowing, count) -> sum.merge(allowing, count, Count::plus));
        }
        return Optional.of(sum);
    }

    private boolean afford(long pairs) {
        if (pairs > pairsLeft) {
            return false;
        }
        pairsLeft -= pairs;
        return true;
    }

    private static Map<BitSet, Count> sideBySide(Map<BitSet, Count> lefts, Map<BitSet, Count> rights) {
        Map<BitSet, Count> product = new HashMap<>();
        lefts.forEach((left, leftCount) -> rights.forEach((right, rightCount) -> {
            if (left.intersects(right)) {
                BitSet both = (BitSet) left.clone();
                both.and(right);
                product.merge(both, leftCount.times(rightCount), Count::plus);
            }
        }));
        return product;
    }
}
