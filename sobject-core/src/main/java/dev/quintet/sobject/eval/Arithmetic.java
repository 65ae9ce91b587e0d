package dev.quintet.sobject.eval;

import dev.quintet.diagnostics.Limit;
import dev.quintet.diagnostics.Limits;
import dev.quintet.sobject.Operator;
import dev.quintet.sobject.SArray;
import dev.quintet.sobject.SBool;
import dev.quintet.sobject.SExpression;
import dev.quintet.sobject.SFloat;
import dev.quintet.sobject.SInt;
import dev.quintet.sobject.SNil;
import dev.quintet.sobject.SObject;
import dev.quintet.sobject.SString;
import dev.quintet.sobject.support.Faults;
import dev.quintet.sobject.support.Numeric;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The arithmetic operators, on evaluated operands. Null means that the operator does not apply to them. */
final class Arithmetic {
    // Each element makes new objects, so this keeps memory in bounds as well as time.
    private static final int STEPS_PER_ELEMENT = 12;

    private Arithmetic() {}

    static @Nullable SObject signed(Operator operator, SObject operand) {
        boolean negate = operator == Operator.NEGATE;
        if (operand instanceof SFloat) {
            return SFloat.of(negate ? -operand.asDouble() : operand.asDouble());
        }
        return operand instanceof SInt || operand instanceof SBool
                ? SInt.of(negate ? -operand.asLong() : operand.asLong())
                : null;
    }

    static @Nullable SObject apply(Operator operator, SObject a, SObject b, Evaluator evaluator) {
        if (a instanceof SInt && b instanceof SInt) {
            return integers(operator, a.asLong(), b.asLong());
        } else if (Numeric.isNumber(a) && Numeric.isNumber(b)) {
            return floats(operator, a.asDouble(), b.asDouble());
        } else if (a instanceof SArray || b instanceof SArray) {
            return elementwise(operator, a, b, evaluator);
        }
        return operator == Operator.PLUS && a instanceof SString && b instanceof SString
                ? concat(a, b, evaluator)
                : null;
    }

    static @Nullable SObject concat(SObject a, SObject b, Evaluator evaluator) {
        if (a instanceof SNil || b instanceof SNil) {
            return a instanceof SNil ? b : a;
        } else if (a.type() != b.type() || !(a instanceof SString || a instanceof SArray)) {
            return null;
        }
        Limits limits = evaluator.environment().limits();
        if (a.weight() + b.weight() - 1 > limits.get(Limit.OUTPUT)) {
            throw Faults.tooLarge(limits);
        } else if (a instanceof SString string) {
            evaluator.spend((a.weight() + b.weight()) / Evaluator.BYTES_PER_STEP);
            return evaluator.environment().normalize(string.concat((SString) b));
        }
        evaluator.spend((long) a.asArray().size() + b.asArray().size());
        return a.asArray().concat(b.asArray());
    }

    private static SObject integers(Operator operator, long a, long b) {
        return switch (operator) {
            case PLUS -> SInt.of(a + b);
            case MINUS -> SInt.of(a - b);
            case TIMES -> SInt.of(a * b);
            default -> b == 0 ? floats(operator, (double) a, 0) : SInt.of(operator == Operator.DIVIDE ? a / b : a % b);
        };
    }

    private static SFloat floats(Operator operator, double a, double b) {
        return SFloat.of(
                switch (operator) {
                    case PLUS -> a + b;
                    case MINUS -> a - b;
                    case TIMES -> a * b;
                    case DIVIDE -> a / b;
                    default -> a % b;
                });
    }

    /** Each pair is evaluated as an expression of its own, since its class may give the operator another meaning. */
    private static @Nullable SObject elementwise(Operator operator, SObject a, SObject b, Evaluator evaluator) {
        SArray shape = a instanceof SArray array ? array : b.asArray();
        if (b instanceof SArray other && other.size() != shape.size()) {
            return null;
        }
        evaluator.spend((long) STEPS_PER_ELEMENT * shape.size());
        List<SObject> values = new ArrayList<>(shape.size());
        for (int i = 0; i < shape.size(); i++) {
            values.add(evaluator.evalShallow(SExpression.of(operator, element(a, i), element(b, i))));
        }
        return SArray.of(shape.keys(), values).withClass(shape.className().orElse(null));
    }

    private static SObject element(SObject operand, int position) {
        return operand instanceof SArray array ? array.value(position) : operand;
    }
}
