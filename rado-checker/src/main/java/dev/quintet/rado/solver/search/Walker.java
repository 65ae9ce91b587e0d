package dev.quintet.rado.solver.search;

import dev.quintet.rado.solver.rules.Rule;
import dev.quintet.rado.solver.search.Itinerary.Traveller;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;

/** Turns a plan into actions: it always walks to the nearest errand, by a shortest way of harmless moves. */
final class Walker {
    private final Machine machine;
    private final Traveller traveller;
    private final IntSet seen;

    /** Between two choices the state only improves, so what has been found open stays open. */
    private final IntSet openMoves;

    private final int[] cameFrom;
    private final Rule[] cameBy;
    private int at;

    Walker(Machine machine, int node, Traveller traveller) {
        this.machine = machine;
        this.traveller = traveller;
        int nodes = machine.board().nodeCount();
        seen = new IntSet(nodes);
        openMoves = new IntSet(machine.board().ruleCount());
        cameFrom = new int[nodes];
        cameBy = new Rule[nodes];
        at = node;
    }

    void follow(List<Planner.Stage> stages) {
        for (Planner.Stage stage : stages) {
            stage.waves().forEach(this::fetch);
            Move choice = stage.end().choice;
            walkTo(node -> node == choice.node());
            traveller.perform(choice.rule().action(), at, choice.destination());
            at = stage.end().makeChoice(machine);
            openMoves.clear();
        }
    }

    private void fetch(List<Move> wave) {
        Map<Integer, Deque<Rule>> errands = new HashMap<>();
        for (Move gain : wave) {
            errands.computeIfAbsent(gain.node(), node -> new ArrayDeque<>()).add(gain.rule());
        }
        while (!errands.isEmpty()) {
            walkTo(errands::containsKey);
            errands.computeIfPresent(at, (node, rules) -> {
                Rule rule = rules.remove();
                // A gain that lies on a link may have been picked up in passing.
                if (machine.wouldChange(rule) && machine.allows(rule)) {
                    use(rule);
                }
                return rules.isEmpty() ? null : rules;
            });
        }
    }

    private void walkTo(IntPredicate isTarget) {
        List<Rule> backwards = new ArrayList<>();
        for (int node = nearest(isTarget); node != at; node = cameFrom[node]) {
            backwards.add(cameBy[node]);
        }
        for (int i = backwards.size() - 1; i >= 0; i--) {
            use(backwards.get(i));
        }
    }

    private int nearest(IntPredicate isTarget) {
        seen.clear();
        seen.add(at);
        for (int i = 0; i < seen.size(); i++) {
            int node = seen.get(i);
            if (isTarget.test(node)) {
                return node;
            }
            for (int id : machine.board().rulesAt(node)) {
                tryLink(node, id);
            }
        }
        throw new IllegalStateException("a planned errand is out of reach");
    }

    private void tryLink(int node, int id) {
        Rule rule = machine.board().rule(id);
        boolean leadsOn = rule.isOpaque() || (!rule.ends() && !seen.contains(rule.destinationFrom(node)));
        if (!leadsOn || !(openMoves.contains(id) || machine.allows(rule))) {
            return;
        }
        if (rule.isPlainMove()) {
            openMoves.add(id);
        } else {
            rule = machine.resolve(node, rule);
        }
        int next = rule.destinationFrom(node);
        if (!rule.ends() && machine.isHarmless(rule) && seen.add(next)) {
            cameFrom[next] = node;
            cameBy[next] = rule;
        }
    }

    private void use(Rule rule) {
        traveller.perform(rule.action(), at, rule.destinationFrom(at));
        machine.apply(rule, slot -> {});
        at = rule.destinationFrom(at);
    }
}
