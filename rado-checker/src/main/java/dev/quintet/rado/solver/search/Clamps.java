package dev.quintet.rado.solver.search;

import dev.quintet.rado.solver.rules.Board;
import dev.quintet.rado.solver.rules.Change;
import dev.quintet.rado.solver.term.Boxes;
import dev.quintet.rado.solver.term.Read;
import java.util.Arrays;

/**
 * Makes endless counters finite. If a counter is only ever compared with constants, and all that can be taken off it
 * is taken once, then from some ceiling up it stays above every one of those constants for good. All such values
 * behave alike, so the search keeps the ceiling in their place. The same goes for a floor.
 */
final class Clamps {
    private final Habits habits;
    private final long[] floors;
    private final long[] ceilings;

    Clamps(Habits habits, int slots) {
        this.habits = habits;
        floors = new long[slots];
        Arrays.setAll(floors, habits::start);
        ceilings = floors.clone();
    }

    void note(Read read) {
        int slot = read.slot();
        floors[slot] = Math.min(floors[slot], read.hasPivot() ? read.pivot() - 1 : Long.MIN_VALUE);
        ceilings[slot] = Math.max(ceilings[slot], read.hasPivot() ? read.pivot() + 1 : Long.MAX_VALUE);
    }

    /** Allows for the writes, once every read is noted. */
    void settle(Board board) {
        for (int rule : board.eventfulRules()) {
            for (Change change : board.rule(rule).changes()) {
                int slot = change.slot();
                if (!habits.isCounter(slot) || !Boxes.isSmall(habits.start(slot))) {
                    floors[slot] = Long.MIN_VALUE;
                    ceilings[slot] = Long.MAX_VALUE;
                } else if (change.hasBound()) {
                    ceilings[slot] = Math.min(ceilings[slot], habits.range(slot).high());
                    floors[slot] = Math.max(floors[slot], habits.range(slot).low());
                } else if (change.amount() < 0) {
                    ceilings[slot] = widened(ceilings[slot], change, Long.MAX_VALUE);
                } else {
                    floors[slot] = widened(floors[slot], change, Long.MIN_VALUE);
                }
            }
        }
    }

    long clamp(int slot, long value) {
        return Boxes.isSmall(value) ? Math.max(floors[slot], Math.min(ceilings[slot], value)) : value;
    }

    /** Tells whether repeating an addition meets its clamp within so many times. */
    boolean stopsWithin(Change addition, int times) {
        int slot = addition.slot();
        long clamp = addition.amount() > 0 ? ceilings[slot] : floors[slot];
        return Boxes.isSmall(clamp) && (clamp - habits.start(slot)) / addition.amount() <= times;
    }

    private long widened(long clamp, Change retreat, long none) {
        return Boxes.isSmall(clamp) && habits.happensOnce(retreat) ? clamp - retreat.amount() : none;
    }
}
