package dev.quintet.rado.solver.rules;

import dev.quintet.rado.solver.term.Term;
import dev.quintet.rado.solver.term.Terms;
import dev.quintet.rado.solver.term.Valuation;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/**
 * Respells latches and capped counters in the one form that the analyses know. {@code require Stock > 0; set Stock =
 * Stock - 1} sets a flag if the stock starts at 1, and {@code if X < 9 then X + 1} is {@code min(X + 1, 9)} if X never
 * passes 9. Each new rule does what the old one did in every state that can follow the given start.
 */
public final class Idioms {
    /** Bounds the values tried over all slots. A slot that is not respelled costs search time, never the answer. */
    private static final int MOST_TRIALS = 500_000;

    private static final int MOST_VALUES = 10_000;

    private final Board board;
    private final Valuation values;
    private final Map<Integer, List<Change>> respelled = new HashMap<>();
    private int trials;

    private Idioms(Board board, Valuation values) {
        this.board = board;
        this.values = values;
    }

    /** Returns a board that is valid from one start only. The valuation holds that start, and is used as scratch. */
    public static Board respell(Board board, Valuation start) {
        Idioms idioms = new Idioms(board, start);
        idioms.writersOfCandidates().forEach(idioms::respell);
        Map<Integer, Rule> rules = new HashMap<>();
        idioms.respelled.forEach((id, changes) -> rules.put(id, board.rule(id).with(changes)));
        return rules.isEmpty() ? board : board.replacing(rules);
    }

    /** Finds the slots that are read by a rule that writes them, other than by the plain test of a latch. */
    private Map<Integer, List<Integer>> writersOfCandidates() {
        BitSet candidates = new BitSet();
        for (int id : board.eventfulRules()) {
            Rule rule = board.rule(id);
            for (Change change : rule.changes()) {
                if (Orbit.isAmong(change.slot(), rule.inputs())
                        || (change.kind() == Change.Kind.ADD && isTestedBy(rule, change.slot()))) {
                    candidates.set(change.slot());
                }
            }
        }
        Map<Integer, List<Integer>> writers = new TreeMap<>();
        for (int id : candidates.isEmpty() ? new int[0] : board.eventfulRules()) {
            board.rule(id).changes().stream()
                    .map(Change::slot)
                    .filter(candidates::get)
                    .distinct()
                    .forEach(slot -> writers.computeIfAbsent(slot, _ignored -> new ArrayList<>())
                            .add(id));
        }
        return writers;
    }

    private static boolean isTestedBy(Rule rule, int slot) {
        for (Term condition : rule.guard()) {
            if (Orbit.isAmong(slot, condition.slots())) {
                return true;
            }
        }
        return false;
    }

    private void respell(int slot, List<Integer> writers) {
        Map<Integer, Orbit.Write> writes = new LinkedHashMap<>();
        for (int id : writers) {
            trials += changesOf(id).size();
            Optional<Orbit.Write> write = trials > MOST_TRIALS
                    ? Optional.empty()
                    : Orbit.Write.of(slot, board.rule(id).guard(), changesOf(id));
            if (write.isEmpty()) {
                return;
            }
            writes.put(id, write.get());
        }
        Set<Orbit.Step> steps =
                Set.copyOf(writes.values().stream().map(Orbit.Write::step).toList());
        Orbit orbit = new Orbit(slot, values);
        boolean isKnown = orbit.explore(steps, Math.min(MOST_VALUES, (MOST_TRIALS - trials) / steps.size()));
        trials += orbit.size() * steps.size();
        if (isKnown) {
            writes.forEach((id, write) -> respell(id, slot, write, orbit));
        }
    }

    private void respell(int id, int slot, Orbit.Write write, Orbit orbit) {
        Optional<Change> plain = orbit.plainForm(write.step());
        List<Change> changes = new ArrayList<>();
        for (Change change : changesOf(id)) {
            if (change.slot() != slot) {
                changes.add(change.under(orbit.simplified(change.when(), write.step())));
            } else if (plain.isEmpty()) {
                changes.add(change.under(change.when()));
            }
        }
        plain.ifPresent(change -> changes.add(change.onlyIf(Terms.all(write.conditions()))));
        changes.removeIf(change -> change.when().equals(Terms.FALSE));
        respelled.put(id, changes);
    }

    private List<Change> changesOf(int id) {
        return respelled.getOrDefault(id, board.rule(id).changes());
    }
}
