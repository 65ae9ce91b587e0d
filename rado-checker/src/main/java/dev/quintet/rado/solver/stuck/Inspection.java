package dev.quintet.rado.solver.stuck;

import dev.quintet.rado.solver.search.IntList;
import dev.quintet.rado.solver.search.Itinerary;
import dev.quintet.rado.solver.search.Machine;
import dev.quintet.rado.solver.search.Search;
import dev.quintet.rado.solver.term.Term;
import dev.quintet.rado.solver.term.Terms;
import dev.quintet.rado.solver.term.Valuation;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One pass over the suspect edges: each is cleared, or yields a play that ends stuck, or raises a false alarm. */
final class Inspection {
    /** A false alarm costs a search, and a later edge may still show a real trap. */
    private static final int MOST_FALSE_ALARMS = 12;

    private final Machine machine;
    private final Positions positions;
    private final Split split;
    private final Amounts amounts;
    private final BitSet unclearSlots = new BitSet();
    private int falseAlarms;
    private @Nullable Itinerary trap;

    Inspection(Machine machine, Positions positions, Split split, Amounts amounts) {
        this.machine = machine;
        this.positions = positions;
        this.split = split;
        this.amounts = amounts;
    }

    void run() {
        Atlas atlas = new Atlas(positions, amounts);
        Prover prover = new Prover(positions, amounts, atlas, machine.allowance());
        for (Edge entry : atlas.suspects()) {
            prover.examine(entry).ifPresent(open -> {
                Approach approach = new Approach(positions, atlas, amounts, open.approaches());
                List<Edge> play = approach.playTo(entry.to());
                if (isLostAfter(play)) {
                    trap = itinerary(upToFatalStep(play));
                } else {
                    falseAlarms++;
                    unclearSlots.or(open.unclear().isEmpty() ? approach.lacking() : open.unclear());
                }
            });
            if (trap != null || falseAlarms == MOST_FALSE_ALARMS) {
                return;
            }
        }
    }

    Optional<Itinerary> trap() {
        return Optional.ofNullable(trap);
    }

    boolean raisedFalseAlarm() {
        return falseAlarms > 0;
    }

    BitSet unclearSlots() {
        return unclearSlots;
    }

    private List<Edge> upToFatalStep(List<Edge> play) {
        return play.subList(0, FatalStep.among(play.size(), steps -> isLostAfter(play.subList(0, steps))));
    }

    private boolean isLostAfter(List<Edge> play) {
        Purse purse = new Purse(amounts);
        play.forEach(purse::cross);
        Positions.Position end = positions.get(
                play.isEmpty() ? Positions.START : play.get(play.size() - 1).to());
        Valuation values = new Valuation(end.hard(), machine.values().boxes());
        split.softSlots().stream().forEach(slot -> {
            Term soft = Terms.of(split.valueAfter(slot, purse.gained(slot)));
            values.set(slot, split.whole(slot, values.get(slot), soft).value(values));
        });
        Machine judge = new Machine(machine.board(), values, Traps.VICTORY_ALONE, machine.allowance());
        return new Search(judge, end.node(), Traps.VICTORY_ALONE).run().isEmpty();
    }

    /** Copies what is needed, so that the answer does not keep the graph alive. */
    private Itinerary itinerary(List<Edge> play) {
        IntList actions = new IntList();
        IntList nodes = new IntList();
        nodes.add(positions.get(Positions.START).node());
        for (Edge edge : play) {
            actions.add(edge.action());
            nodes.add(positions.get(edge.to()).node());
        }
        return traveller -> {
            for (int i = 0; i < actions.size(); i++) {
                traveller.perform(actions.get(i), nodes.get(i), nodes.get(i + 1));
            }
        };
    }
}
