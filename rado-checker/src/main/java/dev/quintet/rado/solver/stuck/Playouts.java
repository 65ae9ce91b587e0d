package dev.quintet.rado.solver.stuck;

import dev.quintet.rado.solver.rules.Board;
import dev.quintet.rado.solver.rules.Change;
import dev.quintet.rado.solver.rules.Rule;
import dev.quintet.rado.solver.search.Allowance;
import dev.quintet.rado.solver.search.IntSet;
import dev.quintet.rado.solver.search.Itinerary;
import dev.quintet.rado.solver.search.Machine;
import dev.quintet.rado.solver.search.Search;
import dev.quintet.rado.solver.search.Stakes;
import dev.quintet.rado.solver.term.Snapshot;
import dev.quintet.rado.solver.term.Valuation;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Random;

/**
 * Plays carelessly to the end, and has the ordinary search judge the result. This finds the traps that lie behind too
 * many choices to list, such as ammunition wasted on a full quiver. Finding none proves nothing.
 */
public final class Playouts {
    private static final int PLAYS = 30;
    private static final int USES_PER_RULE = 2;
    private static final int STEP_BYTES = 64;

    private final Machine machine;
    private final Board board;
    private final int startNode;
    private final Snapshot start;
    private final Random random = new Random(0);
    private final IntSet seen;
    private final Option[] cameBy;

    private enum Temper {
        HOARDS,
        SQUANDERS,
        WANDERS
    }

    private record Option(int node, int id, Rule rule) {}

    private record Step(int action, int from, int to, Snapshot after) {}

    public Playouts(Board board, int node, Valuation values, Allowance allowance) {
        machine = new Machine(board, values, Traps.VICTORY_ALONE, allowance);
        this.board = board;
        startNode = node;
        start = values.snapshot();
        seen = new IntSet(board.nodeCount());
        cameBy = new Option[board.nodeCount()];
    }

    /** Returns a play that ends stuck, if it comes upon one. The same game always gives the same result. */
    public Optional<Itinerary> find() {
        if (isLost(startNode, start)) {
            return Optional.of(Itinerary.EMPTY);
        }
        for (int i = 0; i < PLAYS; i++) {
            List<Step> play = play(Temper.values()[i % Temper.values().length]);
            if (!play.isEmpty() && isLostAfter(play.get(play.size() - 1))) {
                int length = FatalStep.among(play.size(), steps -> isLostAfter(play.get(steps - 1)));
                List<Step> losing = List.copyOf(play.subList(0, length));
                return Optional.of(traveller -> losing.forEach(it -> traveller.perform(it.action, it.from, it.to)));
            }
        }
        return Optional.empty();
    }

    private List<Step> play(Temper temper) {
        machine.values().restore(start);
        int[] uses = new int[board.ruleCount()];
        List<Step> play = new ArrayList<>();
        int node = startNode;
        while (true) {
            List<Option> options = optionsFrom(node, uses);
            if (options.isEmpty()) {
                return play;
            }
            List<Option> liked = options.stream()
                    .filter(it -> temper == Temper.WANDERS || spends(it.rule()) == (temper == Temper.SQUANDERS))
                    .toList();
            List<Option> pool = liked.isEmpty() ? options : liked;
            Option chosen = pool.get(random.nextInt(pool.size()));
            uses[chosen.id()]++;
            node = take(chosen, node, play);
        }
    }

    /** Returns the rules that would change the state, wherever the player can walk without changing it. */
    private List<Option> optionsFrom(int origin, int[] uses) {
        List<Option> options = new ArrayList<>();
        seen.clear();
        seen.add(origin);
        for (int i = 0; i < seen.size(); i++) {
            int node = seen.get(i);
            for (int id : board.rulesAt(node)) {
                machine.allowance().work(1);
                if (!machine.stakes().isRelevant(id) || !machine.allows(board.rule(id))) {
                    continue;
                }
                Rule rule = machine.resolve(node, board.rule(id));
                if (machine.wouldChange(rule)) {
                    if (uses[id] < USES_PER_RULE) {
                        options.add(new Option(node, id, rule));
                    }
                } else if (!rule.ends() && seen.add(rule.destinationFrom(node))) {
                    cameBy[rule.destination()] = new Option(node, id, rule);
                }
            }
        }
        return options;
    }

    /** Walks to an option and takes it, and returns where that leaves the player. */
    private int take(Option chosen, int origin, List<Step> play) {
        Deque<Option> way = new ArrayDeque<>(List.of(chosen));
        while (way.getFirst().node() != origin) {
            way.push(cameBy[way.getFirst().node()]);
        }
        for (Option option : way) {
            Rule rule = option.rule();
            machine.apply(rule, change -> machine.stakes().isLive(change.slot()), slot -> {});
            Snapshot after = machine.values().snapshot();
            machine.allowance().memory(STEP_BYTES + after.claimBytes());
            play.add(new Step(rule.action(), option.node(), rule.destinationFrom(option.node()), after));
        }
        return chosen.rule().destinationFrom(chosen.node());
    }

    private boolean spends(Rule rule) {
        Stakes stakes = machine.stakes();
        for (Change change : rule.changes()) {
            boolean lowers = change.kind() == Change.Kind.ADD
                    ? change.amount() < 0
                    : change.kind() == Change.Kind.SET && !stakes.habits().isFlag(change.slot());
            if (lowers && stakes.isLive(change.slot()) && !stakes.isGood(change)) {
                return true;
            }
        }
        return false;
    }

    private boolean isLostAfter(Step step) {
        return isLost(step.to(), step.after());
    }

    private boolean isLost(int node, Snapshot state) {
        Valuation values = new Valuation(state, machine.values().boxes());
        Machine judge = new Machine(board, values, Traps.VICTORY_ALONE, machine.allowance());
        return new Search(judge, node, Traps.VICTORY_ALONE).run().isEmpty();
    }
}
