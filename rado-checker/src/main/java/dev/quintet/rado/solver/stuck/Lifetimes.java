package dev.quintet.rado.solver.stuck;

import dev.quintet.rado.solver.search.Buckets;
import dev.quintet.rado.solver.search.Components;
import dev.quintet.rado.solver.search.Machine;
import java.util.Arrays;
import java.util.NavigableSet;
import java.util.TreeSet;

/** Forgets hard slots once the player is past the last part of the map that reads them. */
final class Lifetimes {
    private static final int NEVER_READ = Integer.MAX_VALUE;

    private final Machine machine;
    private final Components parts;
    private final Buckets slotsByLastPart;
    private final NavigableSet<Integer> lastParts = new TreeSet<>();

    Lifetimes(Machine machine, Split split) {
        this.machine = machine;
        parts = machine.components();
        machine.allowance().work(machine.board().size());
        int[] lastPart = new int[machine.values().size()];
        Arrays.fill(lastPart, NEVER_READ);
        for (int node = 0; node < machine.board().nodeCount(); node++) {
            int part = parts.of(node);
            for (int rule : machine.board().rulesAt(node)) {
                if (machine.stakes().isRelevant(rule)) {
                    machine.board().rule(rule).forEachSlotRead(slot -> lastPart[slot] = Math.min(lastPart[slot], part));
                }
            }
        }
        slotsByLastPart = new Buckets(machine.board().nodeCount());
        for (int slot = 0; slot < lastPart.length; slot++) {
            boolean isSoftFlag = split.isSoft(slot) && machine.stakes().habits().isFlag(slot);
            if (lastPart[slot] != NEVER_READ && machine.stakes().isLive(slot) && !isSoftFlag) {
                slotsByLastPart.add(lastPart[slot], slot);
                lastParts.add(lastPart[slot]);
            }
        }
    }

    boolean isOneWay(int from, int to) {
        return parts.of(from) != parts.of(to);
    }

    /** Retires the slots that a move leaves behind. A move never leads to a part with a higher number. */
    void retireBetween(int from, int to) {
        for (int part : lastParts.subSet(parts.of(to), false, parts.of(from), true)) {
            slotsByLastPart.forEach(part, slot -> {
                machine.allowance().work(1);
                machine.retire(slot);
            });
        }
    }
}
