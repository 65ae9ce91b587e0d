package dev.quintet.rado.solver.search;

import dev.quintet.rado.solver.rules.Change;
import dev.quintet.rado.solver.rules.Rule;
import dev.quintet.rado.solver.term.Bounds;
import dev.quintet.rado.solver.term.Range;
import dev.quintet.rado.solver.term.Term;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Plays an easier game, in which the player is at every reached node at once and a slot keeps every value that it has
 * had. Whatever can happen in the real game happens in this one, so what does not happen here is impossible.
 */
public final class Relaxation implements Bounds {
    /** How often an assignment may stretch a range before the range is widened to all that it could become. */
    private static final int PATIENCE = 4;

    private static final Range ZERO = Range.of(0);

    private final Machine machine;
    private final Gates gates;
    private final IntSet reached;
    private final Range[] assigned;
    private final Range[] added;
    private final Range[] ranges;
    private final int[] stretches;
    private final Set<Change> counted = Collections.newSetFromMap(new IdentityHashMap<>());
    private final List<Rule> opened = new ArrayList<>();
    private Predicate<Rule> allowed = rule -> true;

    public Relaxation(Machine machine) {
        this.machine = machine;
        int slots = machine.values().size();
        gates = new Gates(machine, this::mayHold, this::open);
        reached = new IntSet(machine.board().nodeCount());
        assigned = new Range[slots];
        added = new Range[slots];
        ranges = new Range[slots];
        stretches = new int[slots];
    }

    /** Leaves out rules that are known never to be used. */
    public void allowOnly(Predicate<Rule> rules) {
        allowed = rules;
    }

    /** Plays from a node, in the machine's present state. */
    public void run(int node) {
        run(node, slot -> Range.of(machine.values().get(slot)));
    }

    /** Plays from a node, in all of the states within some bounds. */
    public void run(int node, Bounds start) {
        machine.allowance().work(ranges.length);
        Arrays.setAll(assigned, start::of);
        System.arraycopy(assigned, 0, ranges, 0, ranges.length);
        Arrays.fill(added, ZERO);
        Arrays.fill(stretches, 0);
        counted.clear();
        opened.clear();
        gates.clear();
        reached.clear();
        reached.add(node);
        int visited = 0;
        do {
            while (visited < reached.size()) {
                gates.visit(reached.get(visited++));
            }
        } while (gates.wake());
    }

    @Override
    public Range of(int slot) {
        return ranges[slot];
    }

    public boolean mayHold(Term condition) {
        machine.allowance().evaluate(condition);
        return condition.range(this).high() > 0;
    }

    /** Tells whether any rule that the goal wants may be used. */
    public boolean leavesHopeFor(Goal goal) {
        return opened.stream().anyMatch(it -> goal.wants(it) || (goal.wantsSuccess(it) && mayHold(it.succeeds())));
    }

    /** Returns the slots that no rule reads at any node that may still be reached. */
    int[] unreadSlots() {
        boolean[] read = new boolean[ranges.length];
        IntSet rules = new IntSet(machine.board().ruleCount());
        for (int i = 0; i < reached.size(); i++) {
            for (int id : machine.board().rulesAt(reached.get(i))) {
                if (machine.stakes().isRelevant(id) && rules.add(id)) {
                    machine.board().rule(id).forEachSlotRead(slot -> read[slot] = true);
                }
            }
        }
        machine.allowance().work(rules.size());
        IntList unread = new IntList();
        for (int slot = 0; slot < read.length; slot++) {
            if (!read[slot] && machine.stakes().isLive(slot)) {
                unread.add(slot);
            }
        }
        return unread.toArray();
    }

    private void open(int node, Rule rule) {
        if (!allowed.test(rule)) {
            return;
        }
        opened.add(rule);
        if (!rule.ends()) {
            reached.add(rule.destinationFrom(node));
        }
        for (Change change : rule.changes()) {
            if (machine.stakes().isLive(change.slot()) && mayHold(change.when())) {
                stretch(change);
            }
        }
    }

    /** Additions are kept apart from assignments, since they may come after any of them. */
    private void stretch(Change change) {
        int slot = change.slot();
        if (change.kind() != Change.Kind.ADD) {
            assigned[slot] = afterAssignment(change);
        } else if (!machine.stakes().habits().happensOnce(change)) {
            added[slot] = added[slot].unboundedToward(change.amount());
        } else {
            countOnce(change);
        }
        Habits habits = machine.stakes().habits();
        if (change.hasBound() && !habits.isCounter(slot)) {
            // A value from beyond the bound is pulled back to it. No value gets there faster than by adding.
            Range known = assigned[slot];
            assigned[slot] = change.amount() > 0
                    ? new Range(Math.min(known.low(), change.bound()), known.high())
                    : new Range(known.low(), Math.max(known.high(), change.bound()));
        }
        Range range = assigned[slot].plus(added[slot]).within(habits.range(slot));
        if (!range.equals(ranges[slot])) {
            ranges[slot] = range;
            gates.changed(slot);
        }
    }

    private void countOnce(Change addition) {
        Habits habits = machine.stakes().habits();
        int latch = addition.latch();
        // Rules that share a latch and its bundle make each addition once between them.
        for (Change change : habits.hasOneBundle(latch) ? habits.bundle(latch) : List.of(addition)) {
            if (change.slot() == addition.slot() && change.kind() == Change.Kind.ADD && counted.add(change)) {
                added[change.slot()] = added[change.slot()].plus(ZERO.join(Range.of(change.amount())));
            }
        }
    }

    private Range afterAssignment(Change change) {
        Range before = assigned[change.slot()];
        machine.allowance().evaluate(change.operand());
        Range after = before.join(change.operand().range(this));
        if (after.equals(before) || change.kind() == Change.Kind.SET || ++stretches[change.slot()] <= PATIENCE) {
            return after;
        }
        Range utmost = after.join(change.operand().range(any -> Range.ALL));
        return new Range(
                after.low() < before.low() ? utmost.low() : after.low(),
                after.high() > before.high() ? utmost.high() : after.high());
    }
}
