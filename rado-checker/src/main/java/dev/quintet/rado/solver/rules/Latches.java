package dev.quintet.rado.solver.rules;

import dev.quintet.rado.solver.term.Comparison;
import dev.quintet.rado.solver.term.Term;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Finds the shape of a one-time pickup in a rule: writes that happen only if some slot does not yet hold a constant,
 * and exactly when that constant is written to it. The slot is their latch, and they are its bundle.
 */
final class Latches {
    private final List<Change> changes;
    private final Map<Integer, Integer> onlyWrite = new HashMap<>();

    private Latches(List<Change> changes) {
        this.changes = changes;
        for (int i = 0; i < changes.size(); i++) {
            onlyWrite.merge(changes.get(i).slot(), i, (first, second) -> -1);
        }
    }

    /** Returns the changes, each with its latch or its bundle filled in. */
    static List<Change> pair(List<Term> guard, List<Change> changes) {
        return changes.size() < 2 ? changes : new Latches(changes).pair(guard);
    }

    private List<Change> pair(List<Term> guard) {
        List<Integer> guarded = latchesTestedBy(guard);
        List<Change> paired = new ArrayList<>(changes);
        Map<Integer, List<Change>> bundles = new HashMap<>();
        for (int i = 0; i < changes.size(); i++) {
            List<Integer> candidates = new ArrayList<>(guarded);
            candidates.addAll(latchesTestedBy(changes.get(i).when().conjuncts()));
            // A slot is a latch or in a bundle, never both.
            for (int candidate : candidates.contains(i) || bundles.containsKey(i) ? List.<Integer>of() : candidates) {
                Change latch = paired.get(candidate);
                if (!latch.hasLatch() && happenTogether(latch, changes.get(i))) {
                    paired.set(i, changes.get(i).behind(latch.slot()));
                    bundles.computeIfAbsent(candidate, _ignored -> new ArrayList<>())
                            .add(paired.get(i));
                    break;
                }
            }
        }
        bundles.forEach((latch, bundle) -> paired.set(latch, paired.get(latch).carrying(bundle)));
        return paired;
    }

    /** Returns the positions of the changes that make one of the conditions false. */
    private List<Integer> latchesTestedBy(List<Term> conditions) {
        List<Integer> found = new ArrayList<>();
        for (Term condition : conditions) {
            int position = condition instanceof Comparison test ? onlyWrite.getOrDefault(test.slot(), -1) : -1;
            if (position >= 0 && isSpentBy(condition, changes.get(position))) {
                found.add(position);
            }
        }
        return found;
    }

    private static boolean happenTogether(Change latch, Change other) {
        return otherConditions(latch, latch).equals(otherConditions(other, latch));
    }

    private static Set<Term> otherConditions(Change change, Change latch) {
        Set<Term> conditions = new HashSet<>(change.when().conjuncts());
        conditions.removeIf(condition -> isSpentBy(condition, latch));
        return conditions;
    }

    private static boolean isSpentBy(Term condition, Change change) {
        return change.kind() == Change.Kind.SET
                && condition instanceof Comparison test
                && test.slot() == change.slot()
                && !test.holdsFor(change.amount());
    }
}
