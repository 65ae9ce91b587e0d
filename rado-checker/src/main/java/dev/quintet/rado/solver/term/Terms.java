package dev.quintet.rado.solver.term;

import dev.quintet.rado.program.Rational;
import dev.quintet.rado.program.Value;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Makes terms, in the simplest form that shows which way each slot moves them. */
public final class Terms {
    public static final Term FALSE = new Constant(0);
    public static final Term TRUE = new Constant(1);

    private Terms() {}

    public static Term of(boolean truth) {
        return truth ? TRUE : FALSE;
    }

    public static Term of(long number) {
        if (number == 0 || number == 1) {
            return of(number == 1);
        }
        return Boxes.isSmall(number) ? new Constant(number) : new Boxed(Rational.of(number));
    }

    /** Returns the term for a number, or for a list that a slot holds. */
    public static Term of(Value value) {
        return Boxes.fitsWord(value) ? of(((Rational) value).numerator().longValue()) : new Boxed(value);
    }

    public static Term slot(int index) {
        return new Slot(index);
    }

    /** Returns the condition that a slot of type {@code bool} is true. */
    public static Term isSet(int slot) {
        return new Comparison(new Slot(slot), Relation.AT_LEAST, 1);
    }

    public static boolean isConstant(Term term) {
        return term instanceof Constant || term instanceof Boxed;
    }

    public static Term not(Term condition) {
        if (condition instanceof Comparison test) {
            return test.negated();
        }
        return condition instanceof Junction junction ? junction.negated() : of(condition.equals(FALSE));
    }

    public static Term and(Term one, Term other) {
        return one.equals(TRUE) ? other : other.equals(TRUE) ? one : all(List.of(one, other));
    }

    public static Term or(Term one, Term other) {
        return any(List.of(one, other));
    }

    public static Term all(List<Term> conditions) {
        return Junction.of(true, conditions);
    }

    public static Term any(List<Term> conditions) {
        return Junction.of(false, conditions);
    }

    /** Returns the conditions that a term is the disjunction of. */
    public static List<Term> disjuncts(Term condition) {
        return condition instanceof Junction junction && !junction.needsAll ? junction.parts() : List.of(condition);
    }

    public static Term plus(Term left, Term right) {
        return sum(List.of(left, right));
    }

    public static Term minus(Term left, Term right) {
        return new Sum.Builder().add(1, left).add(-1, right).build();
    }

    public static Term sum(List<Term> terms) {
        Sum.Builder sum = new Sum.Builder();
        terms.forEach(term -> sum.add(1, term));
        return sum.build();
    }

    /** Returns a term as amounts that are added under conditions, if it is no more than that. */
    public static Optional<Map<Term, Long>> asSteps(Term term) {
        Map<Term, Long> steps = new LinkedHashMap<>();
        if (isFactor(term)) {
            steps.put(TRUE, ((Constant) term).number());
        } else if (term instanceof Sum sum && isFactor(of(sum.constant))) {
            steps.put(TRUE, sum.constant);
            for (int i = 0; i < sum.factors.length; i++) {
                steps.put(sum.parts().get(i), sum.factors[i]);
            }
        } else {
            steps.put(term, 1L);
        }
        steps.values().removeIf(amount -> amount == 0);
        return steps.keySet().stream().allMatch(Term::isCondition) ? Optional.of(steps) : Optional.empty();
    }

    /** Applies an operator. Dividing by zero gives zero here; whoever divides must panic first. */
    public static Term apply(Arithmetic operator, Term left, Term right) {
        if (isConstant(left) && isConstant(right)) {
            return operator.fold(left, right);
        } else if (operator == Arithmetic.PLUS) {
            return plus(left, right);
        } else if (operator == Arithmetic.TIMES && isFactor(left)) {
            return new Sum.Builder().add(((Constant) left).number(), right).build();
        } else if (operator == Arithmetic.TIMES && isFactor(right)) {
            return apply(operator, right, left);
        }
        return new Operation(operator, left, right);
    }

    public static Term compare(Term left, Relation relation, Term right) {
        if (left instanceof Slot && right instanceof Constant pivot) {
            return new Comparison(left, relation, pivot.number());
        } else if (isConstant(left) && isConstant(right)) {
            return of(relation.holdsFor(Boxed.number(left).compareTo(Boxed.number(right))));
        }
        Term difference = minus(left, right);
        if (difference instanceof Sum sum) {
            boolean isMirrored = sum.factors[0] < 0;
            Term subject = isMirrored ? minus(of(sum.constant), sum) : minus(sum, of(sum.constant));
            return isMirrored
                    ? compareWith(subject, relation.mirrored(), sum.constant)
                    : compareWith(subject, relation, -sum.constant);
        }
        return compareWith(difference, relation, 0);
    }

    public static Term choose(Term condition, Term then, Term otherwise) {
        if (condition instanceof Constant || then.equals(otherwise)) {
            return condition.equals(FALSE) ? otherwise : then;
        } else if (then.isCondition() && otherwise.isCondition()) {
            return chooseCondition(condition, then, otherwise);
        }
        Term step = minus(then, otherwise);
        return isFactor(step)
                ? plus(otherwise, apply(Arithmetic.TIMES, step, condition))
                : new Choice(condition, then, otherwise);
    }

    private static Term chooseCondition(Term condition, Term then, Term otherwise) {
        // A true branch must not bring in the opposite of the condition, which would hide that it only helps.
        if (then.equals(TRUE)) {
            return or(condition, otherwise);
        } else if (otherwise.equals(TRUE)) {
            return or(not(condition), then);
        }
        return or(and(condition, then), and(not(condition), otherwise));
    }

    private static Term compareWith(Term subject, Relation relation, long pivot) {
        if (isConstant(subject)) {
            return compare(subject, relation, of(pivot));
        } else if (subject.isCondition()) {
            return choose(subject, compareWith(TRUE, relation, pivot), compareWith(FALSE, relation, pivot));
        } else if (subject instanceof Choice choice) {
            Term then = compare(choice.then(), relation, of(pivot));
            return choose(choice.condition(), then, compare(choice.otherwise(), relation, of(pivot)));
        }
        return new Comparison(subject, relation, pivot);
    }

    private static boolean isFactor(Term term) {
        return term instanceof Constant constant && Math.abs(constant.number()) <= Sum.LARGEST_FACTOR;
    }
}
