package dev.quintet.rado.solver.stuck;

import dev.quintet.rado.solver.rules.Change;
import dev.quintet.rado.solver.rules.Rule;
import dev.quintet.rado.solver.search.Habits;
import dev.quintet.rado.solver.search.Machine;
import dev.quintet.rado.solver.term.Term;
import dev.quintet.rado.solver.term.Terms;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What is left of a rule once the hard part of the state is known, which is when the machine holds it. */
final class Residuals {
    private final Machine machine;
    private final Habits habits;
    private final Split split;

    /** Most guards come out the same in every position. Keeping one of each saves memory, and compares at once. */
    private final Map<Term, Term> canonical = new HashMap<>();

    private final Map<Rule, LastGuard> lastGuards = new HashMap<>();

    private static final class LastGuard {
        final long[] hardValues;
        final Term guard;

        LastGuard(long[] hardValues, Term guard) {
            this.hardValues = hardValues;
            this.guard = guard;
        }
    }

    Residuals(Machine machine, Split split) {
        this.machine = machine;
        this.habits = machine.stakes().habits();
        this.split = split;
    }

    Term guard(Rule rule) {
        LastGuard last = lastGuards.get(rule);
        if (last == null || !isCurrent(rule, last.hardValues)) {
            last = new LastGuard(hardValuesReadBy(rule), reduce(rule.guard()));
            lastGuards.put(rule, last);
        }
        return last.guard;
    }

    List<Gain> gains(Rule rule) {
        List<Gain> gains = new ArrayList<>();
        for (Change change : rule.changes()) {
            Term when = split.isSoft(rule, change) ? reduce(change.when().conjuncts()) : Terms.FALSE;
            if (!when.equals(Terms.FALSE)) {
                merge(gains, gainOf(change, when));
            }
        }
        return List.copyOf(gains);
    }

    private Gain gainOf(Change change, Term when) {
        int slot = change.slot();
        return change.kind() == Change.Kind.SET
                ? new Gain(when, slot, Math.abs(change.amount() - habits.start(slot)), slot)
                : new Gain(when, slot, Math.abs(change.amount()), change.latch());
    }

    /** A bundle may add to one counter twice, and is still one gain. */
    private static void merge(List<Gain> gains, Gain gain) {
        for (int i = 0; i < gains.size() && !gain.repeats() && gain.latch() != gain.slot(); i++) {
            if (gains.get(i).identity() == gain.identity()) {
                gains.set(
                        i,
                        new Gain(
                                gain.when(),
                                gain.slot(),
                                gain.amount() + gains.get(i).amount(),
                                gain.latch()));
                return;
            }
        }
        gains.add(gain);
    }

    /** Tests of a soft latch go, since a gain that has been taken does nothing. */
    private Term reduce(List<Term> conditions) {
        List<Term> left = new ArrayList<>();
        for (Term condition : conditions) {
            int flag = habits.flagAwaitedBy(condition);
            if (flag < 0 || !split.isSoft(flag)) {
                machine.allowance().work(condition.size());
                left.add(condition.substitute(this::softPart));
            }
        }
        return canonical.computeIfAbsent(Terms.all(left), term -> {
            machine.allowance().memory(Term.BYTES_PER_PART * term.size());
            return term;
        });
    }

    private boolean isCurrent(Rule rule, long[] hardValues) {
        int next = 0;
        for (Term condition : rule.guard()) {
            for (int slot : condition.slots()) {
                if (hardValues[next++] != machine.values().get(slot)) {
                    return false;
                }
            }
        }
        machine.allowance().work(next / 8);
        return true;
    }

    private long[] hardValuesReadBy(Rule rule) {
        return rule.guard().stream()
                .flatMapToInt(condition -> Arrays.stream(condition.slots()))
                .mapToLong(machine.values()::get)
                .toArray();
    }

    private Term softPart(int slot) {
        long hardValue = machine.values().get(slot);
        return split.isSoft(slot)
                ? split.whole(slot, hardValue, Terms.slot(slot))
                : machine.values().boxes().term(hardValue);
    }
}
