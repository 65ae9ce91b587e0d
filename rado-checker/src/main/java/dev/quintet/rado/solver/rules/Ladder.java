package dev.quintet.rado.solver.rules;

import dev.quintet.rado.program.Rational;
import dev.quintet.rado.solver.term.Arithmetic;
import dev.quintet.rado.solver.term.Comparison;
import dev.quintet.rado.solver.term.Junction;
import dev.quintet.rado.solver.term.Relation;
import dev.quintet.rado.solver.term.Term;
import dev.quintet.rado.solver.term.Terms;
import dev.quintet.rado.solver.term.Valuation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Slots that every writer advances by the same step, such as an enum that goes to its next value, flags of which the
 * first unset one is set, or a sum of quarters. Their values follow from the number of steps taken, so one counter can
 * stand for them, and the steps are then seen to commute. The counter lives in the first of the slots.
 */
final class Ladder {
    static final int MOST_RUNGS = 1_000;

    private static final int MOST_WORDS = 8;

    private final BitSet group;
    private final int[] slots;
    private final Valuation scratch;
    private final List<long[]> rungs = new ArrayList<>();
    private final Map<Term, Term> recoded = new HashMap<>();

    private Ladder(BitSet group, Valuation scratch) {
        this.group = group;
        this.slots = group.stream().toArray();
        this.scratch = scratch;
    }

    /** Returns the ladder that some slots form, given all the rules that write them, how often at most, and the start. */
    static Optional<Ladder> of(BitSet group, List<Rule> writers, int mostSteps, Valuation start) {
        Ladder ladder = new Ladder(group, start);
        Set<Optional<List<Change>>> steps = new HashSet<>();
        writers.forEach(rule -> steps.add(ladder.stepOf(rule)));
        return steps.iterator()
                .next()
                .filter(step -> steps.size() == 1 && ladder.climb(step, mostSteps))
                .map(step -> ladder);
    }

    /** Returns a bound on the work of {@link #recode}, which is 0 if the rule has nothing to do with the ladder. */
    long costOfRecoding(Rule rule) {
        long cost = ownChanges(rule).size() + costOf(rule.succeeds());
        for (Term condition : rule.guard()) {
            cost += costOf(condition);
        }
        for (Change change : rule.changes()) {
            cost += group.get(change.slot()) ? 0 : costOf(change.when()) + costOf(change.operand());
        }
        return cost;
    }

    Rule recode(Rule rule) {
        List<Change> changes = new ArrayList<>();
        for (Change change : rule.changes()) {
            if (!group.get(change.slot())) {
                Change same = change.kind() == Change.Kind.ASSIGN
                        ? Change.assign(change.slot(), recode(change.operand()))
                        : change;
                changes.add(same.under(recode(change.when())));
            }
        }
        ownChanges(rule).stream()
                .findFirst()
                .map(own -> Change.add(slots[0], 1, rungs.size() - 1L).onlyIf(recode(outerCondition(own))))
                .ifPresent(changes::add);
        Term guard = recode(Terms.all(rule.guard()));
        return new Rule(rule.action(), guard, changes, rule.destination(), rule.ending(), recode(rule.succeeds()));
    }

    /** Returns what a rule does to the slots, if the other slots decide no more than whether it does so. */
    private Optional<List<Change>> stepOf(Rule rule) {
        List<Change> step = new ArrayList<>();
        Set<Term> conditions = new HashSet<>();
        for (Change change : ownChanges(rule)) {
            if (change.kind() == Change.Kind.ASSIGN && !isOwn(change.operand())) {
                return Optional.empty();
            }
            conditions.add(outerCondition(change));
            step.add(change.under(Terms.all(
                    change.when().conjuncts().stream().filter(this::isOwn).toList())));
        }
        return conditions.size() == 1 ? Optional.of(step) : Optional.empty();
    }

    /** Takes the step until it does nothing or cannot be taken again, and tells whether that makes a short ladder. */
    private boolean climb(List<Change> step, int mostSteps) {
        long[] rung = Arrays.stream(slots).mapToLong(scratch::get).toArray();
        while (rungs.isEmpty() || (rungs.size() <= mostSteps && !Arrays.equals(rung, rungs.get(rungs.size() - 1)))) {
            if (rungs.size() == MOST_RUNGS || Arrays.stream(rung).anyMatch(this::isLarge)) {
                return false;
            }
            rungs.add(rung);
            standOn(rung);
            rung = rung.clone();
            for (Change change : step) {
                int place = Arrays.binarySearch(slots, change.slot());
                if (change.when().holds(scratch)) {
                    rung[place] = change.appliedTo(rung[place], scratch);
                }
            }
        }
        return rungs.size() > 1;
    }

    /** Repeated squaring would fill the memory long before the last rung. */
    private boolean isLarge(long value) {
        return scratch.boxes().decode(value) instanceof Rational number && number.words() > MOST_WORDS;
    }

    private Term recode(Term term) {
        if (!touches(term)) {
            return term;
        } else if (isOwn(term) && (term instanceof Comparison || term instanceof Junction)) {
            return recoded.computeIfAbsent(term, this::tabulate);
        } else if (!(term instanceof Junction)) {
            return term.substitute(slot -> group.get(slot) ? valueOf(slot) : Terms.slot(slot));
        }
        // The parts about the ladder go together, since only together may they show that higher is better.
        boolean needsAll = term.conjuncts().size() > 1;
        List<Term> own = term.parts().stream().filter(this::isOwn).toList();
        List<Term> parts = new ArrayList<>(List.of(recode(needsAll ? Terms.all(own) : Terms.any(own))));
        term.parts().stream().filter(it -> !isOwn(it)).forEach(it -> parts.add(recode(it)));
        return needsAll ? Terms.all(parts) : Terms.any(parts);
    }

    /** Returns the condition that the counter is in one of the runs of rungs where another condition holds. */
    private Term tabulate(Term condition) {
        BitSet holds = new BitSet();
        for (int i = 0; i < rungs.size(); i++) {
            standOn(rungs.get(i));
            holds.set(i, condition.holds(scratch));
        }
        List<Term> runs = new ArrayList<>();
        for (int from = holds.nextSetBit(0); from >= 0; from = holds.nextSetBit(holds.nextClearBit(from))) {
            runs.add(Terms.and(atLeast(from), Terms.not(atLeast(holds.nextClearBit(from)))));
        }
        return Terms.any(runs);
    }

    /** Returns a slot's value as its first one plus the difference that each rung makes. */
    private Term valueOf(int slot) {
        int place = Arrays.binarySearch(slots, slot);
        List<Term> parts = new ArrayList<>();
        Term below = Terms.of(0);
        for (int i = 0; i < rungs.size(); i++) {
            Term value = scratch.boxes().term(rungs.get(i)[place]);
            parts.add(Terms.apply(Arithmetic.TIMES, Terms.minus(value, below), atLeast(i)));
            below = value;
        }
        return Terms.sum(parts);
    }

    private Term atLeast(int rung) {
        return rung == 0 || rung == rungs.size()
                ? Terms.of(rung == 0)
                : Terms.compare(Terms.slot(slots[0]), Relation.AT_LEAST, Terms.of(rung));
    }

    private void standOn(long[] rung) {
        for (int i = 0; i < slots.length; i++) {
            scratch.set(slots[i], rung[i]);
        }
    }

    private long costOf(Term term) {
        return touches(term) ? term.size() * rungs.size() : 0;
    }

    private List<Change> ownChanges(Rule rule) {
        return rule.changes().stream().filter(it -> group.get(it.slot())).toList();
    }

    private Term outerCondition(Change change) {
        return Terms.all(
                change.when().conjuncts().stream().filter(it -> !isOwn(it)).toList());
    }

    private boolean touches(Term term) {
        return Arrays.stream(term.slots()).anyMatch(group::get);
    }

    private boolean isOwn(Term term) {
        return term.slots().length > 0 && Arrays.stream(term.slots()).allMatch(group::get);
    }
}
