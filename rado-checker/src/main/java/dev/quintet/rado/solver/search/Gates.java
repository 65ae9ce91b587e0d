package dev.quintet.rado.solver.search;

import dev.quintet.rado.solver.rules.Board;
import dev.quintet.rado.solver.rules.Rule;
import dev.quintet.rado.solver.term.Term;
import java.util.List;
import java.util.function.Predicate;

/**
 * Tells when rules open, while a state only improves. A closed rule waits at its first false condition, and is tested
 * again only when a slot of that condition changes. An open rule is announced again when one of its inputs changes.
 */
final class Gates {
    private final Board board;
    private final Stakes stakes;
    private final Allowance allowance;
    private final Predicate<Term> holds;
    private final Listener listener;
    private final IntSet met;
    private final int[] conditionsPassed;
    private final Buckets nodesByRule;
    private final Buckets rulesBySlot;
    private final IntSet changedSlots;
    private final IntSet woken;

    @FunctionalInterface
    interface Listener {
        void opened(int node, Rule rule);
    }

    Gates(Machine machine, Predicate<Term> holds, Listener listener) {
        this.board = machine.board();
        this.stakes = machine.stakes();
        this.allowance = machine.allowance();
        this.holds = holds;
        this.listener = listener;
        met = new IntSet(board.ruleCount());
        conditionsPassed = new int[board.ruleCount()];
        nodesByRule = new Buckets(board.ruleCount());
        rulesBySlot = new Buckets(machine.values().size());
        changedSlots = new IntSet(machine.values().size());
        woken = new IntSet(board.ruleCount());
    }

    void clear() {
        met.clear();
        nodesByRule.clear();
        rulesBySlot.clear();
        changedSlots.clear();
    }

    /** Tries the rules of a node that has just been reached. */
    void visit(int node) {
        int[] rules = board.rulesAt(node);
        allowance.work(1 + rules.length);
        for (int id : rules) {
            if (stakes.isRelevant(id)) {
                offer(node, id);
            }
        }
    }

    void changed(int slot) {
        changedSlots.add(slot);
    }

    /** Tells whether any of some slots has changed since the last {@link #wake}. */
    boolean anyChanged(int[] slots) {
        for (int slot : slots) {
            if (changedSlots.contains(slot)) {
                return true;
            }
        }
        return false;
    }

    /** Goes back to the rules that wait for a changed slot, and tells whether any slot had changed. */
    boolean wake() {
        boolean any = changedSlots.size() > 0;
        for (int i = 0; i < changedSlots.size(); i++) {
            rulesBySlot.retain(changedSlots.get(i), id -> {
                allowance.work(1);
                boolean waits = !isSettled(id);
                if (waits) {
                    woken.add(id);
                }
                return waits;
            });
        }
        changedSlots.clear();
        for (int i = 0; i < woken.size(); i++) {
            int id = woken.get(i);
            advance(id, false);
            if (isOpen(id)) {
                nodesByRule.forEach(id, node -> {
                    allowance.work(1);
                    listener.opened(node, board.rule(id));
                });
            }
        }
        woken.clear();
        return any;
    }

    private void offer(int node, int id) {
        if (met.add(id)) {
            conditionsPassed[id] = 0;
            advance(id, true);
        }
        if (!isSettled(id)) {
            nodesByRule.add(id, node);
        }
        if (isOpen(id)) {
            listener.opened(node, board.rule(id));
        }
    }

    private void advance(int id, boolean isNew) {
        Rule rule = board.rule(id);
        List<Term> guard = rule.guard();
        int passed = conditionsPassed[id];
        while (passed < guard.size() && holds.test(guard.get(passed))) {
            passed++;
        }
        if (isNew || passed != conditionsPassed[id]) {
            conditionsPassed[id] = passed;
            for (int slot : passed < guard.size() ? guard.get(passed).slots() : rule.inputs()) {
                rulesBySlot.add(slot, id);
            }
        }
    }

    private boolean isOpen(int id) {
        return conditionsPassed[id] == board.rule(id).guard().size();
    }

    private boolean isSettled(int id) {
        return isOpen(id) && board.rule(id).inputs().length == 0;
    }
}
