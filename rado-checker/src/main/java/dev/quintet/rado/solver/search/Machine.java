package dev.quintet.rado.solver.search;

import dev.quintet.rado.solver.rules.Board;
import dev.quintet.rado.solver.rules.Change;
import dev.quintet.rado.solver.rules.Rule;
import dev.quintet.rado.solver.term.Term;
import dev.quintet.rado.solver.term.Valuation;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Runs rules on the slots that matter, and tells the harmless uses of a rule from the real choices. */
public final class Machine {
    /** A gain that can be repeated more often than this is left to the search, which can see that it is of no use. */
    private static final int MOST_REPEATS = 10_000;

    private final Board board;
    private final Valuation values;
    private final Stakes stakes;
    private final Allowance allowance;
    private final boolean[] improvable;
    private @Nullable Components components;

    /** Takes charge of a valuation, which holds the state that the search starts from. */
    public Machine(Board board, Valuation values, Goal goal, Allowance allowance) {
        this.board = board;
        this.values = values;
        this.allowance = allowance;
        allowance.work(board.eventfulRules().length + values.size());
        stakes = new Stakes(board, values, goal);
        improvable = new boolean[values.size()];
        for (int rule : board.eventfulRules()) {
            for (Change change : board.rule(rule).changes()) {
                improvable[change.slot()] |= stakes.isGood(change);
            }
        }
    }

    public Board board() {
        return board;
    }

    public Valuation values() {
        return values;
    }

    public Stakes stakes() {
        return stakes;
    }

    public Allowance allowance() {
        return allowance;
    }

    /** Returns the parts of the map between which there is no way back, whatever the player holds. */
    public Components components() {
        if (components == null) {
            allowance.work(board.size());
            components = new Components(board.nodeCount(), (node, next) -> {
                for (int id : board.rulesAt(node)) {
                    if (board.rule(id).moves() && !board.rule(id).ends()) {
                        next.accept(board.rule(id).destination());
                    }
                }
            });
        }
        return components;
    }

    boolean holds(Term condition) {
        allowance.evaluate(condition);
        return condition.holds(values);
    }

    public boolean allows(Rule rule) {
        for (int i = 0; i < rule.guard().size(); i++) {
            if (!holds(rule.guard().get(i))) {
                return false;
            }
        }
        return true;
    }

    /** Returns the rule itself or, for an opaque one, what the interpreter does in the present state. */
    public Rule resolve(int node, Rule rule) {
        return rule.isOpaque() ? board.interpret(node, rule, values, allowance) : rule;
    }

    /**
     * Tells whether using a rule leaves a state at least as good, now and after any further gains. Each of its changes
     * has to be a gain that cannot go on for ever, or else do nothing for a reason that no gain can undo.
     */
    boolean isHarmless(Rule rule) {
        for (int i = 0; i < rule.changes().size(); i++) {
            Change change = rule.changes().get(i);
            if (stakes.isLive(change.slot()) && !(stakes.isGood(change) ? isBounded(change) : isIdle(change))) {
                return false;
            }
        }
        return true;
    }

    public boolean wouldChange(Rule rule) {
        for (Change change : rule.changes()) {
            if (stakes.isLive(change.slot()) && holds(change.when()) && alters(change)) {
                return true;
            }
        }
        return false;
    }

    /** Makes a rule's changes, and reports each slot that they alter. */
    void apply(Rule rule, IntConsumer altered) {
        apply(rule, change -> stakes.isLive(change.slot()), altered);
    }

    /** Makes some of a rule's changes, and reports each slot that they alter. */
    public void apply(Rule rule, Predicate<Change> chosen, IntConsumer altered) {
        List<Change> changes = rule.changes();
        boolean[] happens = new boolean[changes.size()];
        long[] operands = new long[changes.size()];
        for (int i = 0; i < operands.length; i++) {
            happens[i] = chosen.test(changes.get(i)) && holds(changes.get(i).when());
            operands[i] = happens[i] ? operandOf(changes.get(i)) : 0;
        }
        for (int i = 0; i < operands.length; i++) {
            Change change = changes.get(i);
            if (happens[i] && values.set(change.slot(), result(change, operands[i]))) {
                altered.accept(change.slot());
            }
        }
    }

    private long result(Change change, long operand) {
        if (change.kind() != Change.Kind.ADD) {
            return operand;
        }
        long sum = values.boxes().add(values.get(change.slot()), operand);
        long stopped = change.hasBound() ? values.boxes().apply(change.stop(), sum, change.bound()) : sum;
        return stakes.clamps().clamp(change.slot(), stopped);
    }

    /** Gives one fixed value to a slot that nothing will read again, so that states which differ only there meet. */
    public void retire(int slot) {
        Habits habits = stakes.habits();
        values.set(slot, habits.isFlag(slot) ? habits.done(slot) : habits.start(slot));
    }

    private boolean isBounded(Change gain) {
        return gain.kind() == Change.Kind.SET
                || stakes.habits().happensOnce(gain)
                || stakes.clamps().stopsWithin(gain, MOST_REPEATS);
    }

    private boolean isIdle(Change change) {
        // The condition of a change that is not good is never wanted true, so gains keep it false.
        if (!holds(change.when())) {
            return true;
        }
        for (int input : change.operand().slots()) {
            if (improvable[input]) {
                return false;
            }
        }
        return !improvable[change.slot()] && !alters(change);
    }

    private boolean alters(Change change) {
        return result(change, operandOf(change)) != values.get(change.slot());
    }

    private long operandOf(Change change) {
        allowance.evaluate(change.operand());
        return change.operand().value(values);
    }
}
