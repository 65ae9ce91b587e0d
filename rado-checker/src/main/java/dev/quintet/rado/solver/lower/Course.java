package dev.quintet.rado.solver.lower;

import dev.quintet.rado.program.Value;
import dev.quintet.rado.solver.rules.Change;
import dev.quintet.rado.solver.rules.Ending;
import dev.quintet.rado.solver.rules.Rule;
import dev.quintet.rado.solver.term.Term;
import dev.quintet.rado.solver.term.Terms;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** One way through an action so far: the conditions under which it is taken, and what has happened on it. */
final class Course {
    private final Layout layout;
    private final Fuel fuel;
    private final List<Term> conditions = new ArrayList<>();
    private final List<Change> changes = new ArrayList<>();
    private final Map<Integer, Term> written = new HashMap<>();
    private Term succeeds = Terms.TRUE;
    private int node = Rule.STAY;
    private Ending ending = Ending.NONE;
    private boolean failed;

    /** Courses that agree on this can be joined into one. */
    record Fate(int node, Ending ending, boolean failed) {}

    Course(Layout layout, Fuel fuel) {
        this.layout = layout;
        this.fuel = fuel;
    }

    /** Returns a copy that is taken only if a condition holds too. */
    Course forkIf(Term condition) {
        fuel.burn(1 + (conditions.size() + changes.size() + written.size()) / 4);
        Course fork = new Course(layout, fuel);
        fork.conditions.addAll(conditions);
        fork.changes.addAll(changes);
        fork.written.putAll(written);
        fork.node = node;
        return fork.onlyIf(condition);
    }

    Course onlyIf(Term condition) {
        conditions.add(condition);
        return this;
    }

    Fate fate() {
        return new Fate(node, ending, failed);
    }

    boolean isRunning() {
        return ending == Ending.NONE && !failed;
    }

    boolean isUnchanged() {
        return changes.isEmpty();
    }

    boolean hasEffect() {
        return !changes.isEmpty() || node != Rule.STAY || ending != Ending.NONE;
    }

    int nodeFrom(int origin) {
        return node == Rule.STAY ? origin : node;
    }

    void moveTo(int destination) {
        node = destination;
    }

    Course end(Ending how) {
        ending = how;
        node = how == Ending.PANIC ? Rule.STAY : node;
        changes.clear();
        written.clear();
        return this;
    }

    Course fail() {
        failed = true;
        return this;
    }

    /** Goes on after a failure, as at the end of a {@code sub}. */
    void recover() {
        failed = false;
    }

    /** Turns a failure into a fact about the course, at the end of the action. */
    void conclude() {
        succeeds = Terms.of(!failed && ending != Ending.PANIC);
        failed = false;
    }

    Term valueOf(int slot) {
        Term value = written.get(slot);
        if (value != null) {
            return value;
        }
        return layout.sample(slot) instanceof Value.Bool ? Terms.isSet(slot) : Terms.slot(slot);
    }

    void write(int slot, Term value) {
        List<Change> made = Writes.of(slot, layout.sample(slot), valueOf(slot), value);
        if (!made.isEmpty()) {
            changes.addAll(made);
            written.put(slot, value);
        }
    }

    /** Returns a course that is this one or another of the same fate. The two must exclude each other. */
    Course join(Course other) {
        int shared = sharedStart(conditions, other.conditions);
        List<Term> mine = conditions.subList(shared, conditions.size());
        List<Term> theirs = other.conditions.subList(shared, other.conditions.size());
        if (mine.isEmpty() || theirs.isEmpty()) {
            return mine.isEmpty() ? this : other; // The one with further conditions cannot be taken at all.
        }
        boolean areOpposed = Terms.not(mine.get(0)).equals(theirs.get(0));
        Term isMine = areOpposed ? mine.get(0) : Terms.all(mine);
        Term isTheirs = areOpposed ? theirs.get(0) : Terms.all(theirs);

        Course joined = new Course(layout, fuel);
        joined.node = node;
        joined.ending = ending;
        joined.failed = failed;
        joined.succeeds = fuel.checked(Terms.choose(isMine, succeeds, other.succeeds));
        joined.conditions.addAll(conditions.subList(0, shared));
        Term either = fuel.checked(areOpposed ? eitherBranch(mine, theirs) : Terms.or(isMine, isTheirs));
        if (!either.equals(Terms.TRUE)) {
            joined.conditions.add(either);
        }
        int common = sharedStart(changes, other.changes);
        joined.changes.addAll(changes.subList(0, common));
        joined.take(this, common, isMine);
        joined.take(other, common, isTheirs);
        Set<Integer> slots = new HashSet<>(written.keySet());
        slots.addAll(other.written.keySet());
        fuel.burn(slots.size());
        for (int slot : slots) {
            joined.written.put(slot, fuel.checked(Terms.choose(isMine, valueOf(slot), other.valueOf(slot))));
        }
        return joined;
    }

    /** Returns the rule, which leaves out the writes that a later one always replaces. */
    Rule toRule(int action) {
        List<Change> lasting = new ArrayList<>();
        Set<Integer> replaced = new HashSet<>();
        for (int i = changes.size() - 1; i >= 0; i--) {
            Change change = changes.get(i);
            if (!replaced.contains(change.slot()) && !change.when().equals(Terms.FALSE)) {
                lasting.add(change);
            }
            if (change.kind() != Change.Kind.ADD && change.when().equals(Terms.TRUE)) {
                replaced.add(change.slot());
            }
        }
        Collections.reverse(lasting);
        return new Rule(action, fuel.checked(Terms.all(conditions)), lasting, node, ending, succeeds);
    }

    private void take(Course branch, int from, Term condition) {
        for (Change change : branch.changes.subList(from, branch.changes.size())) {
            changes.add(change.onlyIf(condition));
            fuel.checked(changes.get(changes.size() - 1).when());
        }
    }

    /** The first conditions are each other's opposites. A branch with no further condition absorbs its opposite. */
    private static Term eitherBranch(List<Term> one, List<Term> other) {
        Term restOfOne = Terms.all(one.subList(1, one.size()));
        return Terms.choose(one.get(0), restOfOne, Terms.all(other.subList(1, other.size())));
    }

    private static <T> int sharedStart(List<T> one, List<T> other) {
        int shared = 0;
        while (shared < Math.min(one.size(), other.size()) && one.get(shared).equals(other.get(shared))) {
            shared++;
        }
        return shared;
    }
}
