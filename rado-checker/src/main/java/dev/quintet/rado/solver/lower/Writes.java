package dev.quintet.rado.solver.lower;

import dev.quintet.rado.program.Rational;
import dev.quintet.rado.program.Value;
import dev.quintet.rado.solver.rules.Change;
import dev.quintet.rado.solver.term.Arithmetic;
import dev.quintet.rado.solver.term.Choice;
import dev.quintet.rado.solver.term.Constant;
import dev.quintet.rado.solver.term.Operation;
import dev.quintet.rado.solver.term.Term;
import dev.quintet.rado.solver.term.Terms;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Spells a {@code set} as setting and adding constants wherever it can, since those tell the analysis most. */
final class Writes {
    private Writes() {}

    /** Returns the changes that take a slot, which has the type of the sample, from one value to another. */
    static List<Change> of(int slot, Value sample, Term before, Term after) {
        if (after.equals(before)) {
            return List.of();
        } else if (after instanceof Constant constant) {
            return List.of(Change.set(slot, constant.number()));
        } else if (after instanceof Choice choice) {
            List<Change> changes = new ArrayList<>();
            of(slot, sample, before, choice.then()).forEach(it -> changes.add(it.onlyIf(choice.condition())));
            Term otherwise = Terms.not(choice.condition());
            of(slot, sample, before, choice.otherwise()).forEach(it -> changes.add(it.onlyIf(otherwise)));
            return changes;
        }
        Optional<List<Change>> simple = Optional.empty();
        if (sample instanceof Value.Bool) {
            simple = besides(Terms.disjuncts(after), Terms.disjuncts(before))
                    .map(rest -> Change.set(slot, 1).onlyIf(Terms.any(rest)))
                    .or(() -> besides(after.conjuncts(), before.conjuncts())
                            .map(rest -> Change.set(slot, 0).onlyIf(Terms.not(Terms.all(rest)))))
                    .map(List::of);
        } else if (sample instanceof Rational) {
            simple = Terms.asSteps(Terms.minus(after, before))
                    .map(steps -> additions(slot, steps))
                    .or(() -> boundedAddition(slot, before, after).map(List::of));
        }
        return simple.orElseGet(() -> List.of(Change.assign(slot, after)));
    }

    /** Returns the parts that are not among the known ones, if all of the known ones are there. */
    private static Optional<List<Term>> besides(List<Term> parts, List<Term> known) {
        Set<Term> old = new HashSet<>(known);
        List<Term> rest = parts.stream().filter(part -> !old.contains(part)).toList();
        return parts.size() - rest.size() == old.size() ? Optional.of(rest) : Optional.empty();
    }

    /** Knows {@code min(X + 1, 9)} and {@code max(X - 1, 0)}, with the operands in either order. */
    private static Optional<Change> boundedAddition(int slot, Term before, Term after) {
        for (int side = 0; side < 2 && after instanceof Operation operation; side++) {
            if (after.parts().get(side) instanceof Constant bound
                    && Terms.minus(after.parts().get(1 - side), before) instanceof Constant step
                    && Terms.asSteps(step).filter(steps -> !steps.isEmpty()).isPresent()
                    && operation.operator() == (step.number() > 0 ? Arithmetic.MIN : Arithmetic.MAX)) {
                return Optional.of(Change.add(slot, step.number(), bound.number()));
            }
        }
        return Optional.empty();
    }

    private static List<Change> additions(int slot, Map<Term, Long> steps) {
        return steps.entrySet().stream()
                .map(step -> Change.add(slot, step.getValue(), Change.NO_BOUND).onlyIf(step.getKey()))
                .toList();
    }
}
