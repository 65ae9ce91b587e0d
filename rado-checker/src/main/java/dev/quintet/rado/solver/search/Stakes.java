package dev.quintet.rado.solver.search;

import dev.quintet.rado.solver.rules.Board;
import dev.quintet.rado.solver.rules.Change;
import dev.quintet.rado.solver.rules.Rule;
import dev.quintet.rado.solver.term.Range;
import dev.quintet.rado.solver.term.Read;
import dev.quintet.rado.solver.term.Term;
import dev.quintet.rado.solver.term.Valuation;
import java.util.Arrays;
import java.util.List;

/**
 * Works out, slot by slot and rule by rule, what matters for a goal and which way is better.
 *
 * <p>The result is an order on states in which a better state can copy every move of a worse one and stay better.
 * That needs each rule to be monotone: whatever a guard, a condition or an assigned term reads must be wanted in the
 * direction that helps it. The one exception is a pickup's test of its own latch. A <em>pickup</em> is a flag whose
 * bundle is always the same, only helps, and commutes with every other write. A state that has taken it answers the
 * worse state's taking it by doing nothing, so the test need not count against the flag.
 *
 * <p>The analysis starts by hoping that every flag is a pickup and nothing is wanted, and gives way until it is stable.
 */
public final class Stakes {
    private final Goal goal;
    private final Habits habits;
    private final Clamps clamps;
    private final Want[] wants;
    private final boolean[] live;
    private final boolean[] pickup;
    private final boolean[] irrelevant;
    private final IntList pending = new IntList();
    private final boolean[] isPending;

    public Stakes(Board board, Valuation start, Goal goal) {
        this.goal = goal;
        habits = new Habits(board, start);
        clamps = new Clamps(habits, start.size());
        wants = new Want[start.size()];
        Arrays.fill(wants, Want.NOTHING);
        live = new boolean[start.size()];
        pickup = new boolean[start.size()];
        for (int slot = 0; slot < pickup.length; slot++) {
            pickup[slot] = habits.hasOneBundle(slot);
        }
        irrelevant = new boolean[board.ruleCount()];
        isPending = new boolean[board.ruleCount()];

        for (int rule : board.eventfulRules()) {
            revisit(rule);
        }
        note(board.readsOfPlainMoves(), Want.MORE);
        while (!pending.isEmpty()) {
            int rule = pending.removeLast();
            isPending[rule] = false;
            irrelevant[rule] = !weigh(board.rule(rule));
        }
        clamps.settle(board);
    }

    public Habits habits() {
        return habits;
    }

    Clamps clamps() {
        return clamps;
    }

    public Want want(int slot) {
        return wants[slot];
    }

    /** Tells whether the search has to follow a slot. The others keep their first values. */
    public boolean isLive(int slot) {
        return live[slot];
    }

    public boolean isPickup(int slot) {
        return pickup[slot];
    }

    public boolean isRelevant(int rule) {
        return !irrelevant[rule];
    }

    /** Tells whether a change can only make a state better. */
    public boolean isGood(Change change) {
        int slot = change.slot();
        Want direction = directionOf(change);
        return direction != Want.EXACT && (direction == wants[slot] || pickup[slot]);
    }

    /** Notes what a rule's use depends on, if it matters, and tells whether it does. */
    private boolean weigh(Rule rule) {
        boolean writes = false;
        for (Change change : rule.changes()) {
            if (pickup[change.slot()]) {
                reviewPickup(change.slot());
            }
            writes |= live[change.slot()];
        }
        boolean needed = goal.wants(rule) || (!rule.ends() && (rule.moves() || rule.isOpaque()));
        boolean wantsSuccess = goal.wantsSuccess(rule);
        if (!needed && !wantsSuccess && !writes) {
            return false;
        }
        for (Term condition : rule.guard()) {
            int latch = pickupAwaitedBy(condition);
            if (latch < 0 || needed || !onlyTakes(rule, latch) || (wantsSuccess && !provesSuccess(rule, latch))) {
                note(condition.reads(), Want.MORE);
            }
        }
        for (Term condition : wantsSuccess ? rule.succeeds().conjuncts() : List.<Term>of()) {
            int latch = pickupAwaitedBy(condition);
            if (latch < 0 || !provesSuccess(rule, latch)) {
                note(condition.reads(), Want.MORE);
            }
        }
        for (Change change : rule.changes()) {
            if (live[change.slot()]) {
                weigh(change);
            }
        }
        return true;
    }

    private void weigh(Change change) {
        Want want = wants[change.slot()];
        boolean isBad = want != Want.EXACT && directionOf(change) == want.opposite();
        Want ofCondition = isGood(change) ? Want.MORE : isBad ? Want.LESS : Want.EXACT;
        for (Term condition : change.when().conjuncts()) {
            int latch = pickupAwaitedBy(condition);
            if (latch < 0 || (latch != change.slot() && latch != change.latch())) {
                note(condition.reads(), ofCondition);
            }
        }
        note(change.operand().reads(), want);
    }

    private void reviewPickup(int latch) {
        Want taken = Want.toward(habits.done(latch) - habits.start(latch));
        boolean harmless = wants[latch] == Want.NOTHING || wants[latch] == taken;
        boolean matters = live[latch];
        for (Change change : habits.bundle(latch)) {
            if (live[change.slot()]) {
                matters = true;
                harmless &= isGood(change) && (habits.isCounter(change.slot()) || habits.isFlag(change.slot()));
            }
        }
        if (!harmless || matters != live[latch]) {
            pickup[latch] = harmless;
            live[latch] = matters;
            habits.forEachWriter(latch, this::revisit);
        }
    }

    private int pickupAwaitedBy(Term condition) {
        int flag = habits.flagAwaitedBy(condition);
        return flag >= 0 && pickup[flag] ? flag : -1;
    }

    private boolean onlyTakes(Rule rule, int latch) {
        for (Change change : rule.changes()) {
            if (live[change.slot()] && change.slot() != latch && change.latch() != latch) {
                return false;
            }
        }
        return true;
    }

    /** Tells whether a set latch shows that the rule's action has succeeded before. */
    private boolean provesSuccess(Rule rule, int latch) {
        for (Change change : rule.changes()) {
            if (change.slot() == latch) {
                return habits.hasOneWrite(latch)
                        && change.when().conjuncts().containsAll(rule.succeeds().conjuncts());
            }
        }
        return false;
    }

    /** Returns the way in which a change moves its slot from any value, or {@code EXACT} if that depends. */
    private Want directionOf(Change change) {
        Range range = habits.range(change.slot());
        return switch (change.kind()) {
            case ADD ->
                change.hasBound() && change.bound() != (change.amount() > 0 ? range.high() : range.low())
                        ? Want.EXACT
                        : Want.toward(change.amount());
            case SET ->
                change.amount() >= range.high() ? Want.MORE : change.amount() <= range.low() ? Want.LESS : Want.EXACT;
            case ASSIGN -> Want.EXACT;
        };
    }

    /** Notes the reads of a term whose own value is wanted in some way. */
    private void note(List<Read> reads, Want ofTerm) {
        for (int i = 0; i < reads.size() && ofTerm != Want.NOTHING; i++) {
            Read read = reads.get(i);
            int slot = read.slot();
            Want rising = raisesTerm(read, habits.range(slot));
            if (rising == Want.NOTHING) {
                continue;
            }
            clamps.note(read);
            Want want =
                    wants[slot].with(ofTerm == Want.MORE ? rising : ofTerm == Want.LESS ? rising.opposite() : ofTerm);
            if (want != wants[slot]) {
                wants[slot] = want;
                live[slot] = true;
                habits.forEachWriter(slot, this::revisit);
            }
        }
    }

    /** Returns the way in which a slot must go for the term that reads it to rise. */
    private static Want raisesTerm(Read read, Range range) {
        if (range.isPoint() || (read.hasPivot() && !range.contains(read.pivot()))) {
            return Want.NOTHING;
        }
        Want equal = read.pivot() == range.high() ? Want.MORE : read.pivot() == range.low() ? Want.LESS : Want.EXACT;
        return switch (read.sense()) {
            case RISING -> Want.MORE;
            case FALLING -> Want.LESS;
            case EQUAL -> equal;
            case UNEQUAL -> equal.opposite();
            case ANY -> Want.EXACT;
        };
    }

    private void revisit(int rule) {
        if (!isPending[rule]) {
            isPending[rule] = true;
            pending.add(rule);
        }
    }
}
