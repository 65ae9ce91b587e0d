package dev.quintet.rado.solver.rules;

import dev.quintet.rado.solver.term.Term;
import dev.quintet.rado.solver.term.Terms;
import dev.quintet.rado.solver.term.Unknown;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One way in which an action can go, with its triggers and calls expanded: if the guard holds, the changes happen and
 * the player moves. The guards of one action's rules exclude each other.
 */
public final class Rule {
    /** The destination of a rule that does not move the player. */
    public static final int STAY = -1;

    private final int action;
    private final List<Term> guard;
    private final List<Change> changes;
    private final int destination;
    private final Ending ending;
    private final Term succeeds;
    private final boolean opaque;
    private final int[] inputs;

    public Rule(int action, Term guard, List<Change> changes, int destination, Ending ending, Term succeeds) {
        this.action = action;
        this.guard = guard.conjuncts();
        this.changes = List.copyOf(Latches.pair(this.guard, changes));
        this.destination = destination;
        this.ending = ending;
        this.succeeds = succeeds;
        this.opaque = guard instanceof Unknown;
        this.inputs = changes.isEmpty() ? succeeds.slots() : slotsReadBy(changes, succeeds);
    }

    /** Returns this with other changes, which are not yet paired with their latches. */
    Rule with(List<Change> others) {
        return new Rule(action, Terms.all(guard), others, destination, ending, succeeds);
    }

    /** Returns the action's index in the program. */
    public int action() {
        return action;
    }

    /** Returns the conditions that must all hold. */
    public List<Term> guard() {
        return guard;
    }

    /** Returns the writes, in order. A rule that ends the game has none. */
    public List<Change> changes() {
        return changes;
    }

    public int destination() {
        return destination;
    }

    /** Returns where the player is after using this at a node. */
    public int destinationFrom(int node) {
        return destination == STAY ? node : destination;
    }

    public boolean moves() {
        return destination != STAY;
    }

    public Ending ending() {
        return ending;
    }

    public boolean ends() {
        return ending != Ending.NONE;
    }

    /** Returns the condition for the action to succeed, given the guard. A failed action keeps its changes. */
    public Term succeeds() {
        return succeeds;
    }

    /** Tells whether this only bounds what the action might do, so that the interpreter has to run it. */
    public boolean isOpaque() {
        return opaque;
    }

    /** Tells whether this moves the player and does nothing else, as most rules of a real game do. */
    public boolean isPlainMove() {
        return moves() && !ends() && changes.isEmpty() && inputs.length == 0 && !opaque;
    }

    /** Returns the slots that decide what the rule does once its guard holds. The caller must not change them. */
    public int[] inputs() {
        return inputs;
    }

    public void forEachSlotRead(IntConsumer action) {
        for (Term condition : guard) {
            for (int slot : condition.slots()) {
                action.accept(slot);
            }
        }
        for (int slot : inputs) {
            action.accept(slot);
        }
    }

    private static int[] slotsReadBy(List<Change> changes, Term succeeds) {
        Stream<Term> terms = changes.stream().flatMap(change -> Stream.of(change.when(), change.operand()));
        return IntStream.concat(terms.flatMapToInt(it -> Arrays.stream(it.slots())), Arrays.stream(succeeds.slots()))
                .distinct()
                .toArray();
    }
}
