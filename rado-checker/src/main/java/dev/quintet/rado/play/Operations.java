package dev.quintet.rado.play;

import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.diagnostics.DiagnosticException;
import dev.quintet.diagnostics.Span;
import dev.quintet.rado.program.Builtin;
import dev.quintet.rado.program.Operator;
import dev.quintet.rado.program.Rational;
import dev.quintet.rado.program.Value;
import dev.quintet.rado.support.Budget;
import java.util.Collections;
import java.util.List;

/** The operators and the functions of {@code std}, on values of the right types. */
public final class Operations {
    private final Budget budget;

    public Operations(Budget budget) {
        this.budget = budget;
    }

    public Value binary(Operator operator, Value left, Value right, Span at) {
        if (operator == Operator.EQUAL || operator == Operator.UNEQUAL) {
            return Value.Bool.of(same(left, right, at) == (operator == Operator.EQUAL));
        }
        Rational a = (Rational) left;
        Rational b = (Rational) right;
        charge(operator, a, b, at);
        return switch (operator) {
            case ADD -> a.plus(b);
            case SUBTRACT -> a.minus(b);
            case MULTIPLY -> a.times(b);
            case DIVIDE -> a.dividedBy(nonZero(b, at));
            case MODULO -> a.modulo(nonZero(b, at));
            case LESS -> Value.Bool.of(a.compareTo(b) < 0);
            case AT_MOST -> Value.Bool.of(a.compareTo(b) <= 0);
            case GREATER -> Value.Bool.of(a.compareTo(b) > 0);
            case AT_LEAST -> Value.Bool.of(a.compareTo(b) >= 0);
            case EQUAL, UNEQUAL -> throw new AssertionError(operator);
        };
    }

    public Value standard(Builtin function, List<Value> arguments, Span at) {
        Value first = arguments.get(0);
        List<Value> list = first instanceof Value.Sequence sequence ? sequence.elements() : List.of();
        budget.spend(first instanceof Rational number ? number.words() : list.size(), at);
        return switch (function) {
            case MIN -> extreme(function, Operator.LESS, list, at);
            case MAX -> extreme(function, Operator.GREATER, list, at);
            case SUM -> list.stream().reduce(Rational.ZERO, (sum, next) -> binary(Operator.ADD, sum, next, at));
            case LEN -> Rational.of(list.size());
            case ANY -> Value.Bool.of(list.contains(Value.Bool.TRUE));
            case ALL -> Value.Bool.of(!list.contains(Value.Bool.FALSE));
            case COUNT -> Rational.of(Collections.frequency(list, Value.Bool.TRUE));
            case CONTAINS -> Value.Bool.of(list.stream().anyMatch(it -> same(it, arguments.get(1), at)));
            case ABS -> ((Rational) first).signum() < 0 ? ((Rational) first).negate() : first;
            case FLOOR -> ((Rational) first).floor();
            case CEIL -> ((Rational) first).negate().floor().negate();
            case DIV -> ((Rational) binary(Operator.DIVIDE, first, arguments.get(1), at)).floor();
        };
    }

    static DiagnosticException panic(Span at, String message) {
        return new DiagnosticException(Diagnostic.error("rado/panic", at, message));
    }

    /** Numbers have no bounds, so the step limit has to see their size. Lowest terms cost the most. */
    private void charge(Operator operator, Rational a, Rational b, Span at) {
        long size = a.words() + b.words();
        if (operator == Operator.DIVIDE || operator == Operator.MODULO || !a.isWhole() || !b.isWhole()) {
            budget.spend(size * size, at);
        } else {
            budget.spend(operator == Operator.MULTIPLY ? size + a.words() * b.words() / 8 : size, at);
        }
    }

    private Value extreme(Builtin function, Operator beats, List<Value> list, Span at) {
        return list.stream()
                .reduce((best, next) -> binary(beats, next, best, at) == Value.Bool.TRUE ? next : best)
                .orElseThrow(() -> panic(at, "an empty list has no `std." + function.label() + "`"));
    }

    /** Values share their parts, so a comparison can take far longer than making them did. */
    private boolean same(Value left, Value right, Span at) {
        if (left instanceof Value.Tuple a && right instanceof Value.Tuple b) {
            return same(a.fields(), b.fields(), at);
        } else if (left instanceof Value.Sequence a && right instanceof Value.Sequence b) {
            return same(a.elements(), b.elements(), at);
        }
        return left.equals(right);
    }

    private boolean same(List<Value> left, List<Value> right, Span at) {
        boolean same = left.size() == right.size();
        for (int i = 0; same && i < left.size(); i++) {
            Value a = left.get(i);
            Value b = right.get(i);
            same = budget.descend(at, () -> same(a, b, at));
        }
        return same;
    }

    private static Rational nonZero(Rational divisor, Span at) {
        if (divisor.signum() == 0) {
            throw panic(at, "division by zero");
        }
        return divisor;
    }
}
