package dev.quintet.sobject.eval;

import dev.quintet.sobject.Operator;
import dev.quintet.sobject.SArray;
import dev.quintet.sobject.SBinary;
import dev.quintet.sobject.SBool;
import dev.quintet.sobject.SExpression;
import dev.quintet.sobject.SFloat;
import dev.quintet.sobject.SInt;
import dev.quintet.sobject.SObject;
import dev.quintet.sobject.SString;
import dev.quintet.sobject.support.Numeric;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The comparison operators, on evaluated operands. Null means that they are not comparable. */
public final class Comparisons {
    private final Operator operator;
    private final @Nullable SObject fuzz;

    private Comparisons(Operator operator, @Nullable SObject fuzz) {
        this.operator = operator;
        this.fuzz = fuzz;
    }

    /** Tells whether an exact comparison holds for the sign of a difference. */
    public static boolean holds(Operator operator, int order) {
        return switch (operator) {
            case LESS, LESS_APPROX -> order < 0;
            case LESS_EQUAL, LESS_EQUAL_APPROX -> order <= 0;
            case GREATER, GREATER_APPROX -> order > 0;
            case GREATER_EQUAL, GREATER_EQUAL_APPROX -> order >= 0;
            case NOT_EQUAL -> order != 0;
            default -> order == 0;
        };
    }

    static @Nullable SBool apply(Operator operator, SObject[] operands, Evaluator evaluator) {
        boolean isEquality = operator == Operator.EQUAL || operator == Operator.NOT_EQUAL;
        if (!isEquality && (operands[0] instanceof SExpression || operands[1] instanceof SExpression)) {
            return null; // A chain of comparisons would otherwise walk its whole start again at each link.
        }
        SObject a = evaluator.checked(evaluator.resolveStrings(operands[0]));
        SObject b = evaluator.checked(evaluator.resolveStrings(operands[1]));
        evaluator.spend(Math.min(a.weight(), b.weight()) / (a instanceof SString ? Evaluator.BYTES_PER_STEP : 1));
        if (isEquality) {
            return SBool.of(equal(a, b) == (operator == Operator.EQUAL));
        }
        SObject fuzz = operands.length == 3 ? operands[2] : null;
        if (fuzz != null && !Numeric.isNumber(fuzz)) {
            return null;
        }
        Comparisons comparison = new Comparisons(operator, fuzz);
        return comparison.comparable(a, b)
                ? SBool.of(comparison.test(a, b) != (operator == Operator.NOT_EQUAL_APPROX))
                : null;
    }

    /** Differs from {@code equals} only in floats: NaN equals nothing, and the two zeros are equal. */
    private static boolean equal(SObject a, SObject b) {
        if (a.type() != b.type() || !a.className().equals(b.className())) {
            return false;
        } else if (a instanceof SFloat) {
            return a.asDouble() == b.asDouble();
        } else if (a instanceof SArray x && b instanceof SArray y) {
            return x.size() == y.size() && allEqual(x.keys(), y.keys()) && allEqual(x.values(), y.values());
        } else if (a instanceof SExpression x && b instanceof SExpression y) {
            return x.operator() == y.operator() && allEqual(x.operands(), y.operands());
        } else if (a instanceof SBinary x && b instanceof SBinary y) {
            return equal(x.id(), y.id()) && Arrays.equals(x.data(), y.data());
        }
        return a.equals(b);
    }

    private static boolean allEqual(List<SObject> a, List<SObject> b) {
        for (int i = 0; i < a.size(); i++) {
            if (!equal(a.get(i), b.get(i))) {
                return false;
            }
        }
        return true;
    }

    private boolean comparable(SObject a, SObject b) {
        if (a instanceof SArray x && b instanceof SArray y) {
            boolean all = x.size() == y.size() && !x.hasKeys() && !y.hasKeys();
            for (int i = 0; all && i < x.size(); i++) {
                all = comparable(x.value(i), y.value(i));
            }
            return all;
        }
        return (Numeric.isNumber(a) && Numeric.isNumber(b))
                || (fuzz == null && a instanceof SString && b instanceof SString);
    }

    private boolean test(SObject a, SObject b) {
        if (a instanceof SArray x && b instanceof SArray y) {
            boolean all = true;
            for (int i = 0; all && i < x.size(); i++) {
                all = test(x.value(i), y.value(i));
            }
            return all;
        } else if (a instanceof SString) {
            return holds(operator, a.withClass(null).compareTo(b.withClass(null)));
        } else if (Numeric.isNaN(a) || Numeric.isNaN(b)) {
            return false;
        }
        int order = Numeric.compare(a, b);
        // Where the exact comparison fails, the miss is the distance between the two.
        return holds(operator, order) || (fuzz != null && (order > 0 ? within(a, b, fuzz) : within(b, a, fuzz)));
    }

    private static boolean within(SObject greater, SObject lesser, SObject fuzz) {
        if (!(fuzz.asDouble() > 0)) {
            return false;
        } else if (greater instanceof SInt && lesser instanceof SInt) {
            long miss = greater.asLong() - lesser.asLong(); // exact, if read without a sign
            return miss >= 0
                    ? Numeric.compare(SInt.of(miss), fuzz) <= 0
                    : fuzz instanceof SFloat && (double) miss + 0x1p64 <= fuzz.asDouble();
        }
        return fuzz.asDouble() == Double.POSITIVE_INFINITY || greater.asDouble() <= lesser.asDouble() + fuzz.asDouble();
    }
}
