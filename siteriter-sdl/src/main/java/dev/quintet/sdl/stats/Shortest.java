package dev.quintet.sdl.stats;

import dev.quintet.sdl.stats.Shape.Sequence;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.Stream;

/** The size of each rule's shortest expansion, by Knuth's extension of Dijkstra's algorithm to grammars. */
final class Shortest {
    /** Sizes stop growing here. */
    static final long HUGE = 1_000_000_000_000_000_000L;

    /** The size for a rule that cannot finish. */
    static final long NEVER = Long.MAX_VALUE;

    /** A sequence, with the size of those parts of it that are known so far. */
    private static final class Candidate {
        final int rule;
        long size;
        int unknown;

        Candidate(int rule, Sequence sequence) {
            this.rule = rule;
            this.size = sequence.text;
            this.unknown = sequence.uses.length;
        }
    }

    private Shortest() {}

    static long[] of(Shape shape) {
        Queue<Candidate> known = new PriorityQueue<>(Comparator.comparingLong(it -> it.size));
        List<List<Candidate>> waitingOn = Stream.<List<Candidate>>generate(ArrayList::new)
                .limit(shape.size())
                .toList();
        for (int rule = 0; rule < shape.size(); rule++) {
            for (Sequence sequence : shape.sequences(rule)) {
                Candidate candidate = new Candidate(rule, sequence);
                for (int used : sequence.uses) {
                    waitingOn.get(used).add(candidate);
                }
                if (candidate.unknown == 0) {
                    known.add(candidate);
                }
            }
        }
        long[] sizes = new long[shape.size()];
        Arrays.fill(sizes, NEVER);
        while (!known.isEmpty()) {
            Candidate best = known.remove();
            if (sizes[best.rule] == NEVER) {
                sizes[best.rule] = best.size;
                for (Candidate user : waitingOn.get(best.rule)) {
                    user.size = Math.min(HUGE, user.size + best.size);
                    if (--user.unknown == 0) {
                        known.add(user);
                    }
                }
            }
        }
        return sizes;
    }
}
