package dev.quintet.rado.solver.rules;

import dev.quintet.rado.solver.term.Comparison;
import dev.quintet.rado.solver.term.Read;
import dev.quintet.rado.solver.term.Sense;
import dev.quintet.rado.solver.term.Snapshot;
import dev.quintet.rado.solver.term.Term;
import dev.quintet.rado.solver.term.Valuation;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * A game in which each progressive item is a counter: see {@link Ladder}. Its plays are those of the game that it was
 * made from, but its states are not, so it has to begin with {@link #recode}.
 */
public final class Ladders {
    /** Bounds the terms visited and made. A ladder that is not recoded costs search time, never the answer. */
    private static final long MOST_WORK = 2_000_000;

    private final BitSet recoded = new BitSet();
    private final Map<Integer, Set<Integer>> writers = new HashMap<>();
    private final Map<Integer, Boolean> isFlag = new HashMap<>();
    private final Snapshot first;
    private Board board;
    private long work;

    /** The valuation holds the start, and is used as scratch. */
    public Ladders(Board original, Valuation start) {
        board = original;
        first = start.snapshot();
        Collection<BitSet> groups = candidates(original);
        // The interpreter would misread a recoded state.
        if (groups.isEmpty() || original.hasOpaqueRules()) {
            return;
        }
        for (int id : original.eventfulRules()) {
            for (Change change : original.rule(id).changes()) {
                writers.computeIfAbsent(change.slot(), slot -> new TreeSet<>()).add(id);
            }
        }
        for (BitSet slots : groups) {
            Set<Integer> ids = new TreeSet<>();
            slots.stream().forEach(slot -> ids.addAll(writers.getOrDefault(slot, Set.of())));
            if (ids.size() > 1 && work < MOST_WORK) {
                List<Rule> climbers = ids.stream().map(board::rule).toList();
                Ladder.of(slots, climbers, mostSteps(slots, climbers), start).ifPresent(ladder -> adopt(ladder, slots));
                work += Ladder.MOST_RUNGS;
            }
        }
    }

    public Board board() {
        return board;
    }

    /** Turns the start of the original game into the start of this one. */
    public Valuation recode(Valuation start) {
        recoded.stream().forEach(slot -> start.set(slot, 0));
        return start;
    }

    private void adopt(Ladder ladder, BitSet slots) {
        Map<Integer, Rule> rules = new HashMap<>();
        for (int id = 0; id < board.ruleCount(); id++) {
            Rule rule = board.rule(id);
            long cost = ladder.costOfRecoding(rule);
            work += 1 + cost;
            if (work > MOST_WORK) {
                return;
            } else if (cost > 0) {
                rules.put(id, ladder.recode(rule));
            }
        }
        board = board.replacing(rules);
        recoded.or(slots);
    }

    /** If each step uses up a latch, there are no more steps than latches that have yet to be set. */
    private int mostSteps(BitSet slots, List<Rule> climbers) {
        BitSet unspent = new BitSet();
        for (Rule rule : climbers) {
            for (Change change : rule.changes()) {
                if (!slots.get(change.slot())) {
                    continue;
                } else if (!change.hasLatch() || !isFlag.computeIfAbsent(change.latch(), this::isAlwaysSetAlike)) {
                    return Integer.MAX_VALUE;
                }
                int latch = change.latch();
                if (rule.changes().stream().anyMatch(it -> it.slot() == latch && it.amount() != first.get(latch))) {
                    unspent.set(latch);
                }
            }
        }
        return unspent.cardinality();
    }

    private boolean isAlwaysSetAlike(int slot) {
        List<Change> writes = writers.getOrDefault(slot, Set.of()).stream()
                .flatMap(id -> board.rule(id).changes().stream())
                .filter(it -> it.slot() == slot)
                .toList();
        return writes.stream().allMatch(it -> it.isLike(writes.get(0)));
    }

    /**
     * Finds the slots that are worked out from themselves and the counters that are tested for equality, and groups
     * the flags of which one is set after another.
     */
    private static Collection<BitSet> candidates(Board board) {
        Map<Integer, BitSet> groups = new TreeMap<>();
        countersTestedForEquality(board).stream().forEach(slot -> unite(groups, slot, slot));
        for (int id : board.eventfulRules()) {
            Rule rule = board.rule(id);
            for (Change change : rule.inputs().length == 0 ? List.<Change>of() : rule.changes()) {
                if (Orbit.isAmong(change.slot(), change.operand().slots())
                        || Orbit.isAmong(change.slot(), change.when().slots())) {
                    unite(groups, change.slot(), change.slot());
                }
                for (Term condition : change.when().conjuncts()) {
                    if (condition instanceof Comparison test && isMetBy(test, rule)) {
                        unite(groups, change.slot(), test.slot());
                    }
                }
            }
        }
        List<BitSet> distinct = new ArrayList<>();
        groups.forEach((slot, group) -> {
            if (group.nextSetBit(0) == slot) {
                distinct.add(group);
            }
        });
        return distinct;
    }

    private static BitSet countersTestedForEquality(Board board) {
        BitSet tested = new BitSet();
        BitSet counters = new BitSet();
        noteEqualities(board.readsOfPlainMoves(), tested);
        for (int id : board.eventfulRules()) {
            Rule rule = board.rule(id);
            rule.guard().forEach(condition -> noteEqualities(condition.reads(), tested));
            for (Change change : rule.changes()) {
                if (change.kind() == Change.Kind.ADD) {
                    counters.set(change.slot());
                }
            }
        }
        tested.and(counters);
        return tested;
    }

    private static void noteEqualities(List<Read> reads, BitSet slots) {
        for (Read read : reads) {
            if (read.sense() == Sense.EQUAL || read.sense() == Sense.UNEQUAL) {
                slots.set(read.slot());
            }
        }
    }

    private static boolean isMetBy(Comparison test, Rule rule) {
        return rule.changes().stream()
                .anyMatch(it -> it.slot() == test.slot() && it.kind() == Change.Kind.SET && test.holdsFor(it.amount()));
    }

    private static void unite(Map<Integer, BitSet> groups, int one, int other) {
        BitSet group = groups.computeIfAbsent(one, slot -> new BitSet());
        group.set(one);
        if (!group.get(other)) {
            group.set(other);
            group.or(groups.getOrDefault(other, group));
            group.stream().forEach(slot -> groups.put(slot, group));
        }
    }
}
