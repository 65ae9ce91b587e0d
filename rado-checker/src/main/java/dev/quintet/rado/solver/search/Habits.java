package dev.quintet.rado.solver.search;

import dev.quintet.rado.solver.rules.Board;
import dev.quintet.rado.solver.rules.Change;
import dev.quintet.rado.solver.term.Boxes;
import dev.quintet.rado.solver.term.Comparison;
import dev.quintet.rado.solver.term.Range;
import dev.quintet.rado.solver.term.Term;
import dev.quintet.rado.solver.term.Valuation;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** How a game writes each slot, from a given start. */
public final class Habits {
    private final long[] start;
    private final Range[] ranges;
    private final @Nullable Change[] firstWrite;
    private final boolean[] varied;
    private final boolean[] unevenBundles;
    private final int[] writeCount;
    private final boolean[] overwritten;
    private final Buckets writers;

    Habits(Board board, Valuation values) {
        int slots = values.size();
        start = values.toArray();
        ranges = new Range[slots];
        Arrays.setAll(ranges, slot -> Range.of(start[slot]));
        firstWrite = new Change[slots];
        varied = new boolean[slots];
        unevenBundles = new boolean[slots];
        writeCount = new int[slots];
        overwritten = new boolean[slots];
        writers = new Buckets(slots);
        for (int rule : board.eventfulRules()) {
            for (Change change : board.rule(rule).changes()) {
                writers.add(change.slot(), rule);
                note(change);
            }
        }
        tally(board);
    }

    public long start(int slot) {
        return start[slot];
    }

    /** Returns bounds on every value that the slot can take. */
    public Range range(int slot) {
        return ranges[slot];
    }

    /** Tells whether the slot can change once only: every write sets the same constant, and it starts at another. */
    public boolean isFlag(int slot) {
        Change write = firstWrite[slot];
        return write != null
                && write.kind() == Change.Kind.SET
                && !varied[slot]
                && write.amount() != start[slot]
                && ranges[slot].isFinite();
    }

    /** Returns the value that a flag is set to. */
    public long done(int flag) {
        return Objects.requireNonNull(firstWrite[flag]).amount();
    }

    /** Tells whether setting a flag for the first time always comes with the same bundle. */
    boolean hasOneBundle(int slot) {
        return isFlag(slot) && !unevenBundles[slot];
    }

    List<Change> bundle(int flag) {
        return Objects.requireNonNull(firstWrite[flag]).bundle();
    }

    /** Tells whether every write adds a constant, so that the writes commute. */
    public boolean isCounter(int slot) {
        return !overwritten[slot];
    }

    /** Returns one of a counter's additions if they all stop at its bound. */
    public Optional<Change> boundedAddition(int slot) {
        return Optional.ofNullable(firstWrite[slot]).filter(write -> write.hasBound() && isCounter(slot));
    }

    /** Tells whether a change can happen only once in a play. */
    boolean happensOnce(Change change) {
        return change.hasLatch() && isFlag(change.latch());
    }

    public boolean hasOneWrite(int slot) {
        return writeCount[slot] == 1;
    }

    /** Returns the flag that a condition tests for not being set yet, or -1 if it is not such a test. */
    public int flagAwaitedBy(Term condition) {
        return condition instanceof Comparison test
                        && test.slot() >= 0
                        && isFlag(test.slot())
                        && test.holdsFor(start[test.slot()])
                        && !test.holdsFor(done(test.slot()))
                ? test.slot()
                : -1;
    }

    void forEachWriter(int slot, IntConsumer rule) {
        writers.forEach(slot, rule);
    }

    private void note(Change change) {
        int slot = change.slot();
        Change first = firstWrite[slot];
        if (first == null) {
            firstWrite[slot] = change;
        } else {
            varied[slot] |= !first.isLike(change);
            unevenBundles[slot] |= !areAlike(first.bundle(), change.bundle());
        }
        writeCount[slot]++;
        overwritten[slot] |= change.kind() != Change.Kind.ADD || !commute(first == null ? change : first, change);
        if (change.kind() != Change.Kind.ADD) {
            ranges[slot] = ranges[slot].join(change.operand().range(any -> Range.ALL));
        } else {
            ranges[slot] = change.hasBound()
                    ? ranges[slot].join(Range.of(change.bound()))
                    : ranges[slot].unboundedToward(change.amount());
        }
    }

    /**
     * Bounds each counter by the sum of its one-time additions. This shows that {@code Gems == 7} asks for more gems,
     * and never for fewer, if there are only seven.
     */
    private void tally(Board board) {
        Range[] totals = new Range[start.length];
        BitSet counted = new BitSet();
        for (int rule : board.eventfulRules()) {
            List<Change> changes = board.rule(rule).changes();
            for (Change change : changes) {
                int slot = change.slot();
                if (isCounter(slot) && !change.hasBound()) {
                    totals[slot] =
                            withAddition(totals[slot] == null ? Range.of(start[slot]) : totals[slot], change, counted);
                }
            }
            for (Change change : changes) {
                if (change.hasLatch() && hasOneBundle(change.latch())) {
                    counted.set(change.latch()); // Rules that share a latch and its bundle add it once between them.
                }
            }
        }
        Arrays.setAll(ranges, slot -> totals[slot] == null ? ranges[slot] : totals[slot]);
    }

    private Range withAddition(Range total, Change addition, BitSet countedLatches) {
        int latch = addition.latch();
        if (addition.hasLatch() && (countedLatches.get(latch) || isSetFromTheStart(latch))) {
            return total;
        }
        return happensOnce(addition)
                ? total.plus(Range.of(0).join(Range.of(addition.amount())))
                : total.unboundedToward(addition.amount());
    }

    private boolean isSetFromTheStart(int latch) {
        return !varied[latch] && done(latch) == start[latch];
    }

    /** Additions that stop at a bound commute if they all approach the same one from the same side. */
    private boolean commute(Change first, Change addition) {
        if (first.bound() != addition.bound() || !addition.hasBound()) {
            return first.bound() == addition.bound();
        }
        long value = start[addition.slot()];
        return Boxes.isSmall(value)
                && (addition.amount() > 0
                        ? first.amount() > 0 && value <= addition.bound()
                        : first.amount() < 0 && value >= addition.bound());
    }

    private static boolean areAlike(List<Change> some, List<Change> others) {
        boolean alike = some.size() == others.size();
        for (int i = 0; alike && i < some.size(); i++) {
            alike = some.get(i).isLike(others.get(i));
        }
        return alike;
    }
}
