package dev.quintet.rado.solver.stuck;

import dev.quintet.rado.solver.rules.Board;
import dev.quintet.rado.solver.rules.Change;
import dev.quintet.rado.solver.rules.Ending;
import dev.quintet.rado.solver.search.Allowance;
import dev.quintet.rado.solver.search.Goal;
import dev.quintet.rado.solver.search.Itinerary;
import dev.quintet.rado.solver.search.Machine;
import dev.quintet.rado.solver.search.Relaxation;
import dev.quintet.rado.solver.search.Search;
import dev.quintet.rado.solver.stuck.Positions.Position;
import dev.quintet.rado.solver.term.Valuation;
import java.util.BitSet;
import java.util.Optional;

/**
 * Looks for a way to a state from which the game cannot be won.
 *
 * <p>Taking gains at once is of no use here, since the danger is in leaving them. But a player who is stuck can play
 * on, until there is no gain left to take and every position in reach leads back: a <em>final trap</em>. Some edge led
 * into it from a position outside. So the game is safe if the start can be won and the {@link Prover} clears each edge.
 *
 * <p>A case that stays open is only a suspicion. It is played out, and the ordinary search judges where the play ends.
 * If that can still be won, the slots that the case turned on join the hard part, and the work starts again. With
 * every slot hard this is an exhaustive search, so the answer is exact.
 */
public final class Traps {
    static final Goal VICTORY_ALONE = rule -> rule.ending() == Ending.VICTORY;

    private static final int FIRST_POSITIONS = 2_000;
    private static final int GROWTH = 6;

    private final Machine machine;
    private final Position start;

    /** Takes a game in which no play panics. */
    public Traps(Board board, int node, Valuation values, Allowance allowance) {
        machine = new Machine(board, values, VICTORY_ALONE, allowance);
        start = new Position(node, values.snapshot());
    }

    /** Returns a play that ends stuck, if there is one. */
    public Optional<Itinerary> find() {
        return find(new BitSet());
    }

    /** Does the same with every slot hard. A small game needs this if only its coarser graphs have no end. */
    public Optional<Itinerary> findExhaustively() {
        BitSet all = new BitSet();
        all.set(0, machine.values().size());
        return find(all);
    }

    private Optional<Itinerary> find(BitSet hard) {
        if (new Search(machine, start.node(), VICTORY_ALONE).run().isEmpty()) {
            return Optional.of(Itinerary.EMPTY);
        }
        machine.values().restore(start.hard());
        Relaxation utmost = new Relaxation(machine);
        utmost.run(start.node());
        while (true) {
            Split split = new Split(machine, hard);
            Amounts amounts = new Amounts(split, machine.values().size(), utmost, machine.allowance());
            Inspection inspection = inspect(new Positions(machine, split, amounts, start), split, amounts);
            if (inspection.trap().isPresent() || !inspection.raisedFalseAlarm()) {
                return inspection.trap();
            }
            BitSet unclear = inspection.unclearSlots();
            if (!unclear.intersects(split.softSlots())) {
                unclear = split.softSlots();
            }
            if (unclear.isEmpty()) {
                throw new IllegalStateException("a trap among exact positions is not real");
            }
            hard.or(withCompanions(unclear));
        }
    }

    /** Adds what is only ever gained together with the slots, since a play cannot have the one without the other. */
    private BitSet withCompanions(BitSet slots) {
        BitSet all = (BitSet) slots.clone();
        for (int rule : machine.board().eventfulRules()) {
            for (Change latch : machine.board().rule(rule).changes()) {
                if (latch.bundle().stream().anyMatch(change -> slots.get(change.slot()))) {
                    latch.bundle().stream()
                            .mapToInt(Change::slot)
                            .filter(machine.stakes().habits()::hasOneWrite)
                            .forEach(all::set);
                }
            }
        }
        return all;
    }

    /** Inspects ever larger parts of the graph, since a trap is often near even when the graph has no end. */
    private Inspection inspect(Positions positions, Split split, Amounts amounts) {
        for (long size = FIRST_POSITIONS + 2L * machine.board().nodeCount(); ; size *= GROWTH) {
            amounts.undoTo(0);
            boolean isWhole = positions.grow(size);
            Inspection inspection = new Inspection(machine, positions, split, amounts);
            inspection.run();
            if (isWhole || inspection.trap().isPresent()) {
                return inspection;
            }
        }
    }
}
