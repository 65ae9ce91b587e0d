package dev.quintet.rado.solver.stuck;

import dev.quintet.rado.solver.search.Allowance;
import dev.quintet.rado.solver.search.IntSet;
import dev.quintet.rado.solver.term.Term;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Shows that an edge does not lead into a final trap, by cases on what the player has gained. A case is closed if the
 * player has enough to get out, or too little to have got in.
 */
final class Prover {
    private final Positions positions;
    private final Amounts amounts;
    private final Atlas atlas;
    private final Allowance allowance;
    private final Escape escape;
    private final Outreach outreach;
    private final Map<Map<Integer, Long>, BitSet> crossableByCaps = new HashMap<>();

    /**
     * A case that could not be closed. The amounts are left describing it.
     *
     * @param approaches the positions from which the edge can be reached
     * @param unclear the slots that the proof would have to know more about
     */
    record OpenCase(IntSet approaches, BitSet unclear) {}

    /** The half of a cut in which the slot has its amount, put off until the other half is closed. */
    private record Postponed(int mark, Cut cut) {}

    Prover(Positions positions, Amounts amounts, Atlas atlas, Allowance allowance) {
        this.positions = positions;
        this.amounts = amounts;
        this.atlas = atlas;
        this.allowance = allowance;
        escape = new Escape(positions, amounts, allowance);
        outreach = new Outreach(positions, amounts, allowance);
    }

    Optional<OpenCase> examine(Edge entry) {
        amounts.undoTo(0);
        Deque<Postponed> postponed = new ArrayDeque<>();
        while (true) {
            if (!isClosed(entry)) {
                Optional<Term> doubt = escape.doubt();
                Optional<Cut> cut = doubt.flatMap(condition -> Cut.toward(condition, amounts));
                if (cut.isPresent()) {
                    postponed.push(new Postponed(amounts.mark(), cut.get()));
                    amounts.atMost(cut.get().slot(), cut.get().amount() - 1);
                    continue;
                }
                BitSet unclear = unclearSlots(doubt);
                IntSet approaches = atlas.ancestors(entry.from(), edge -> amounts.allow(edge.guard()));
                if (mayCross(entry, approaches)) {
                    approaches.add(entry.to());
                    return Optional.of(new OpenCase(approaches, unclear));
                }
            }
            if (postponed.isEmpty()) {
                return Optional.empty();
            }
            Postponed next = postponed.pop();
            amounts.undoTo(next.mark());
            amounts.atLeast(next.cut().slot(), next.cut().amount());
        }
    }

    private boolean isClosed(Edge entry) {
        return !amounts.allow(entry.guard())
                || escape.refutes(entry, edge -> atlas.leadsOut(edge, entry))
                || !crossable().get(entry.number());
    }

    /**
     * Looks closer at the way in. Only gains on some way to the edge can help to open it, and not those behind another
     * choice. And what can only be found in the trap is part of the final amount, so there was that much less before.
     */
    private boolean mayCross(Edge entry, IntSet approaches) {
        Set<Long> early = new HashSet<>();
        for (int i = 0; i < approaches.size(); i++) {
            for (Edge edge : positions.edgesFrom(approaches.get(i))) {
                if (!edge.wins() && approaches.contains(edge.to())) {
                    edge.gains().forEach(gain -> early.add(gain.identity()));
                }
            }
        }
        for (Gain gain : escape.sureGains()) {
            long most = amounts.most(gain.slot());
            if (!gain.repeats() && !early.contains(gain.identity()) && most != Split.ENDLESS) {
                amounts.atMost(gain.slot(), most - gain.amount());
            }
        }
        return outreach.opensFrom(approaches::contains, entry);
    }

    private BitSet crossable() {
        return crossableByCaps.computeIfAbsent(amounts.caps(), caps -> {
            BitSet edges = outreach.edges();
            allowance.memory(edges.size() / Byte.SIZE + 64L * (caps.size() + 2));
            return edges;
        });
    }

    private BitSet unclearSlots(Optional<Term> doubt) {
        BitSet slots = new BitSet();
        amounts.caps().keySet().forEach(slots::set);
        for (int slot : doubt.map(Term::slots).orElse(new int[0])) {
            slots.set(slot);
        }
        return slots;
    }
}
