package dev.quintet.sobject.eval;

import dev.quintet.sobject.ClassEnvironment;
import dev.quintet.sobject.Evaluation;
import dev.quintet.sobject.Operator;
import dev.quintet.sobject.SArray;
import dev.quintet.sobject.SBool;
import dev.quintet.sobject.SExpression;
import dev.quintet.sobject.SObject;
import dev.quintet.sobject.address.Subobjects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The standard meaning of the operators, and the method {@code quote}. */
public final class DefaultClass implements ClassEnvironment {
    @Override
    public String name() {
        return "";
    }

    @Override
    public Optional<SObject> call(SObject target, SObject method, SArray arguments, Evaluation evaluation) {
        return Arguments.methodName(method).equals("quote")
                ? Arguments.bind(arguments, "object").map(bound -> bound.get("object"))
                : Optional.empty();
    }

    @Override
    public Optional<SObject> eval(SExpression expression, Evaluation evaluation) {
        Evaluator evaluator = Evaluator.behind(evaluation);
        SObject first = expression.operand(0);
        return Optional.of(
                switch (expression.operator()) {
                    case CONDITIONAL -> {
                        Optional<Boolean> truth = first.truth();
                        yield truth.isEmpty() ? expression : evaluator.eval(expression.operand(truth.get() ? 1 : 2));
                    }
                    case SEQUENCE -> evaluator.eval(expression.operand(1));
                    case SELECT -> evaluator.select(first, evaluator.eval(expression.operand(1)));
                    case INDEX -> index(first, expression.operand(1).asArray(), evaluator);
                    case CALL -> expression;
                    default -> strict(expression, evaluator);
                });
    }

    private static SObject index(SObject sequence, SArray written, Evaluator evaluator) {
        if (written.hasKeys() || written.size() < 1 || written.size() > 2) {
            return SExpression.of(Operator.INDEX, sequence, evaluator.eval(written));
        }
        return Subobjects.at(sequence, Parts.mapValues(written, evaluator::eval), evaluator);
    }

    /** These operators always evaluate all their operands, even {@code &&} and {@code ||}. */
    private static SObject strict(SExpression expression, Evaluator evaluator) {
        Operator operator = expression.operator();
        SObject[] operands = expression.operands().toArray(new SObject[0]);
        for (int i = 1; i < operands.length; i++) {
            operands[i] = evaluator.eval(operands[i]);
        }
        SObject result = switch (operator) {
            case POSITIVE, NEGATE -> Arithmetic.signed(operator, operands[0]);
            case NOT -> operands[0].truth().map(truth -> SBool.of(!truth)).orElse(null);
            case AND, OR -> logical(operator, operands[0].truth(), operands[1].truth());
            case PLUS, MINUS, TIMES, DIVIDE, MODULO -> Arithmetic.apply(operator, operands[0], operands[1], evaluator);
            case CONCAT -> Arithmetic.concat(operands[0], operands[1], evaluator);
            default -> Comparisons.apply(operator, operands, evaluator);
        };
        return result != null ? result : SExpression.of(operator, operands);
    }

    private static @Nullable SBool logical(Operator operator, Optional<Boolean> a, Optional<Boolean> b) {
        if (a.isEmpty() || b.isEmpty()) {
            return null;
        }
        return SBool.of(operator == Operator.AND ? a.get() && b.get() : a.get() || b.get());
    }
}
