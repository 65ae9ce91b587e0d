package dev.quintet.rado.solver.search;

import dev.quintet.rado.solver.rules.Change;
import dev.quintet.rado.solver.term.Boxes;
import dev.quintet.rado.solver.term.Snapshot;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The states that have been searched from. A state need not be, if one that is at least as good is among them. */
final class Dominance {
    /** Forgetting a state costs time but never the answer, and keeps each look-up short. */
    private static final int MOST_PER_KEY = 200;

    private static final int ENTRY_BYTES = 8;
    private static final int KEY_BYTES = 128;

    private final Stakes stakes;
    private final Allowance allowance;
    private final int[] exactSlots;
    private final Map<Long, List<Snapshot>> byKey = new HashMap<>();
    private final IntSet differing;
    private final long[] owed;

    Dominance(Machine machine) {
        stakes = machine.stakes();
        allowance = machine.allowance();
        int slots = machine.values().size();
        exactSlots = IntStream.range(0, slots)
                .filter(slot -> stakes.want(slot) == Want.EXACT)
                .toArray();
        differing = new IntSet(slots);
        owed = new long[slots];
    }

    boolean covers(int node, Snapshot state) {
        List<Snapshot> rivals = byKey.getOrDefault(exactPart(state) + node, List.of());
        for (int i = rivals.size() - 1; i >= 0; i--) {
            if (isAtLeastAsGood(rivals.get(i), state)) {
                return true;
            }
        }
        return false;
    }

    void add(IntList nodes, Snapshot state) {
        long exactPart = exactPart(state);
        for (int i = 0; i < nodes.size(); i++) {
            List<Snapshot> rivals = byKey.computeIfAbsent(exactPart + nodes.get(i), key -> new ArrayList<>(1));
            allowance.memory(rivals.isEmpty() ? KEY_BYTES : ENTRY_BYTES);
            rivals.removeIf(rival -> isAtLeastAsGood(state, rival));
            if (rivals.size() == MOST_PER_KEY) {
                rivals.remove(0);
            }
            rivals.add(state);
        }
    }

    /** Only states that agree on the exact slots are worth comparing. */
    private long exactPart(Snapshot state) {
        allowance.work(1 + exactSlots.length / 16);
        long hash = 0;
        for (int slot : exactSlots) {
            hash = (hash + state.get(slot)) * 0x9E3779B97F4A7C15L;
            hash ^= hash >>> 29;
        }
        return hash;
    }

    /** A state that has taken a pickup which the other has yet to take must still hold all that it gave. */
    private boolean isAtLeastAsGood(Snapshot better, Snapshot worse) {
        allowance.work(2 + better.forEachDifference(worse, differing::add) / 16);
        boolean holds = true;
        for (int i = 0; holds && i < differing.size(); i++) {
            int slot = differing.get(i);
            if (stakes.isPickup(slot) && better.get(slot) != worse.get(slot) && isSet(slot, better)) {
                holds = owe(stakes.habits().bundle(slot), better);
            }
        }
        for (int i = 0; i < differing.size(); i++) {
            int slot = differing.get(i);
            holds = holds && isAtLeastAsGood(slot, better.get(slot), worse.get(slot));
            owed[slot] = 0;
        }
        differing.clear();
        return holds;
    }

    private boolean owe(List<Change> bundle, Snapshot better) {
        for (Change change : bundle) {
            int slot = change.slot();
            if (stakes.isLive(slot) && change.kind() == Change.Kind.ADD) {
                owed[slot] += change.amount();
                differing.add(slot);
            } else if (stakes.isLive(slot) && !isSet(slot, better)) {
                return false;
            }
        }
        return true;
    }

    private boolean isSet(int flag, Snapshot state) {
        return state.get(flag) == stakes.habits().done(flag);
    }

    private boolean isAtLeastAsGood(int slot, long better, long worse) {
        if (!Boxes.isSmall(better) || !Boxes.isSmall(worse)) {
            return false;
        }
        long due = owed[slot] == 0 ? worse : stakes.clamps().clamp(slot, worse + owed[slot]);
        return switch (stakes.want(slot)) {
            case NOTHING -> true;
            case MORE -> better >= due;
            case LESS -> better <= due;
            case EXACT -> false;
        };
    }
}
