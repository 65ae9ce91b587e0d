package dev.quintet.rado.solver.rules;

import dev.quintet.rado.solver.term.Boxes;
import dev.quintet.rado.solver.term.Relation;
import dev.quintet.rado.solver.term.Term;
import dev.quintet.rado.solver.term.Terms;
import dev.quintet.rado.solver.term.Valuation;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** All the values that one slot can take, when each write works its new value out from the old one alone. */
final class Orbit {
    private final int slot;
    private final Valuation scratch;
    private final long start;
    private final NavigableSet<Long> values = new TreeSet<>();
    private final Map<Step, NavigableMap<Long, Long>> results = new HashMap<>();
    private final Map<Step, Optional<Change>> plainForms = new HashMap<>();

    /** The part of a rule that reads and writes nothing but the slot. */
    record Step(Term guard, List<Change> changes) {
        /** Tells whether this is a single addition that the slot's own value never holds back. */
        boolean isPlainAddition() {
            Change first = changes.get(0);
            return changes.size() == 1
                    && first.kind() == Change.Kind.ADD
                    && first.when().equals(Terms.TRUE);
        }

        boolean isEndless() {
            return isPlainAddition()
                    && guard.equals(Terms.TRUE)
                    && !changes.get(0).hasBound();
        }
    }

    /** A step, and the conditions on other slots under which a rule takes it. */
    record Write(Step step, List<Term> conditions) {
        /** Returns nothing if the slot's new value depends on other slots in any further way. */
        static Optional<Write> of(int slot, List<Term> guard, List<Change> changes) {
            List<Change> own = new ArrayList<>();
            List<Term> conditions = List.of();
            for (Change change : changes) {
                if (change.slot() == slot) {
                    List<Term> others = apartFrom(slot, change.when().conjuncts());
                    boolean isSelfContained = change.kind() != Change.Kind.ASSIGN || readsOnly(slot, change.operand());
                    if (!isSelfContained || !(own.isEmpty() || others.equals(conditions))) {
                        return Optional.empty();
                    }
                    conditions = others;
                    own.add(change.under(about(slot, change.when().conjuncts())));
                }
            }
            return own.isEmpty()
                    ? Optional.empty()
                    : Optional.of(new Write(new Step(about(slot, guard), own), conditions));
        }
    }

    Orbit(int slot, Valuation scratch) {
        this.slot = slot;
        this.scratch = scratch;
        start = scratch.get(slot);
    }

    int size() {
        return values.size();
    }

    /** Takes the steps in every order, and tells whether that gives no more than so many values, all of them small. */
    boolean explore(Set<Step> steps, int mostValues) {
        if (steps.stream().anyMatch(Step::isEndless)) {
            return false;
        }
        steps.forEach(step -> results.put(step, new TreeMap<>()));
        Deque<Long> pending = new ArrayDeque<>(List.of(start));
        values.add(start);
        while (!pending.isEmpty()) {
            long value = pending.remove();
            if (!Boxes.isSmall(value) || values.size() > mostValues) {
                return false;
            }
            results.forEach((step, table) -> {
                if (holdsAt(value, step.guard())) {
                    long next = after(step, value);
                    table.put(value, next);
                    if (values.add(next)) {
                        pending.add(next);
                    }
                }
            });
        }
        return true;
    }

    /** Returns the setting of a constant or the bounded addition that does just what a step does, if there is one. */
    Optional<Change> plainForm(Step step) {
        return plainForms.computeIfAbsent(step, this::findPlainForm);
    }

    /** Reduces what a condition asks of a slot with two values to whether it still has its first. */
    Term simplified(Term condition, Step step) {
        Term own = about(slot, condition.conjuncts());
        if (values.size() != 2 || own.equals(Terms.TRUE)) {
            return condition;
        }
        List<Long> possible =
                values.stream().filter(it -> holdsAt(it, step.guard())).toList();
        List<Long> fitting = possible.stream().filter(it -> holdsAt(it, own)).toList();
        Term test = fitting.isEmpty() || fitting.equals(possible)
                ? Terms.of(!fitting.isEmpty())
                : Terms.compare(Terms.slot(slot), Relation.EQUAL, Terms.of(fitting.get(0)));
        return Terms.and(test, Terms.all(apartFrom(slot, condition.conjuncts())));
    }

    static boolean isAmong(int slot, int[] slots) {
        for (int other : slots) {
            if (other == slot) {
                return true;
            }
        }
        return false;
    }

    private Optional<Change> findPlainForm(Step step) {
        NavigableMap<Long, Long> table = results.getOrDefault(step, new TreeMap<>());
        if (table.isEmpty() || (step.isPlainAddition() && values.size() > 2)) {
            return Optional.empty();
        }
        Map.Entry<Long, Long> least = table.firstEntry();
        Map.Entry<Long, Long> most = table.lastEntry();
        boolean isConstant = table.values().stream().allMatch(least.getValue()::equals);
        if (isConstant) {
            return Optional.of(Change.set(slot, least.getValue()));
        }
        return boundedAddition(table, least.getValue() - least.getKey(), values.last())
                .or(() -> boundedAddition(table, most.getValue() - most.getKey(), values.first()));
    }

    private Optional<Change> boundedAddition(Map<Long, Long> table, long amount, long bound) {
        if (amount == 0 || Math.abs(amount) > Integer.MAX_VALUE) {
            return Optional.empty();
        }
        Change addition = Change.add(slot, amount, bound);
        return table.entrySet().stream().allMatch(it -> addition.appliedTo(it.getKey(), scratch) == it.getValue())
                ? Optional.of(addition)
                : Optional.empty();
    }

    private long after(Step step, long before) {
        long value = before;
        for (Change change : step.changes()) {
            if (holdsAt(before, change.when())) {
                value = change.appliedTo(value, scratch);
            }
        }
        return value;
    }

    private boolean holdsAt(long value, Term condition) {
        scratch.set(slot, value);
        return condition.holds(scratch);
    }

    private static Term about(int slot, List<Term> conditions) {
        return Terms.all(conditions.stream().filter(it -> readsOnly(slot, it)).toList());
    }

    private static List<Term> apartFrom(int slot, List<Term> conditions) {
        return conditions.stream()
                .filter(it -> !readsOnly(slot, it) && !it.equals(Terms.TRUE))
                .toList();
    }

    private static boolean readsOnly(int slot, Term term) {
        return term.slots().length == 1 && term.slots()[0] == slot;
    }
}
