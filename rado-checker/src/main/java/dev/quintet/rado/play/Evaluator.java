package dev.quintet.rado.play;

import static dev.quintet.diagnostics.Wording.quote;

import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.diagnostics.DiagnosticException;
import dev.quintet.diagnostics.Limit;
import dev.quintet.diagnostics.Span;
import dev.quintet.diagnostics.Wording;
import dev.quintet.rado.program.Expr;
import dev.quintet.rado.program.Rational;
import dev.quintet.rado.program.Value;
import dev.quintet.rado.support.Budget;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Evaluates expressions by walking them. Throws a {@link DiagnosticException} for a panic or a limit. */
public final class Evaluator {
    private final Environment environment;
    private final Budget budget;
    private final Operations operations;
    private int calls;

    public Evaluator(Environment environment, Budget budget) {
        this.environment = environment;
        this.budget = budget;
        this.operations = new Operations(budget);
    }

    /** The arguments are those of the function that holds the expression. */
    public Value evaluate(Expr expr, List<Value> arguments) {
        if (expr instanceof Expr.Constant constant) {
            return constant.value();
        } else if (expr instanceof Expr.Read read) {
            return environment.variable(read.variable());
        } else if (expr instanceof Expr.Drawn drawn) {
            return environment.random(drawn.random());
        } else if (expr instanceof Expr.Parameter parameter) {
            return arguments.get(parameter.index());
        } else if (expr instanceof Expr.Perform perform) {
            return new Value.Closure(perform, arguments);
        }
        return budget.descend(expr.span(), () -> compound(expr, arguments));
    }

    public boolean holds(Expr condition, List<Value> arguments) {
        return evaluate(condition, arguments) == Value.Bool.TRUE;
    }

    /** Counts work as one call toward the depth limit. */
    <T> T asCall(Span at, Supplier<T> work) {
        if (calls >= budget.limits().get(Limit.DEPTH)) {
            throw new DiagnosticException(budget.limits().exceeded(Limit.DEPTH, at, "calls are nested too deeply"));
        }
        calls++;
        try {
            return work.get();
        } finally {
            calls--;
        }
    }

    private Value compound(Expr expr, List<Value> arguments) {
        if (expr instanceof Expr.Binary binary) {
            Value left = evaluate(binary.left(), arguments);
            return operations.binary(binary.operator(), left, evaluate(binary.right(), arguments), expr.span());
        } else if (expr instanceof Expr.And and) {
            return Value.Bool.of(!anyIs(false, and.operands(), arguments));
        } else if (expr instanceof Expr.Or or) {
            return Value.Bool.of(anyIs(true, or.operands(), arguments));
        } else if (expr instanceof Expr.Not not) {
            return Value.Bool.of(!holds(not.operand(), arguments));
        } else if (expr instanceof Expr.Negate negate) {
            return ((Rational) evaluate(negate.operand(), arguments)).negate();
        } else if (expr instanceof Expr.If choice) {
            return evaluate(holds(choice.condition(), arguments) ? choice.then() : choice.otherwise(), arguments);
        } else if (expr instanceof Expr.Match match) {
            return evaluate(armFor(match, evaluate(match.subject(), arguments)), arguments);
        } else if (expr instanceof Expr.Call call) {
            return call(call.function(), evaluateAll(call.arguments(), arguments), expr.span());
        } else if (expr instanceof Expr.CallStandard call) {
            return operations.standard(call.function(), evaluateAll(call.arguments(), arguments), expr.span());
        } else if (expr instanceof Expr.Apply apply) {
            Value function = evaluate(apply.function(), arguments);
            List<Value> passed = evaluateAll(apply.arguments(), arguments);
            return function instanceof Value.Standard standard
                    ? operations.standard(standard.function(), passed, expr.span())
                    : call(((Value.Callable) function).function(), passed, expr.span());
        } else if (expr instanceof Expr.Dereference read) {
            return environment.variable(((Value.Reference) evaluate(read.reference(), arguments)).variable());
        } else if (expr instanceof Expr.TupleOf tuple) {
            return new Value.Tuple(evaluateAll(tuple.fields(), arguments));
        } else if (expr instanceof Expr.ListOf list) {
            return new Value.Sequence(evaluateAll(list.elements(), arguments));
        } else if (expr instanceof Expr.Field field) {
            return ((Value.Tuple) evaluate(field.tuple(), arguments)).fields().get(field.index());
        } else if (expr instanceof Expr.Panic panic) {
            throw Operations.panic(panic.span(), message(panic, arguments));
        }
        throw new DiagnosticException(((Expr.Missing) expr).error());
    }

    private boolean anyIs(boolean wanted, List<Expr> operands, List<Value> arguments) {
        for (Expr operand : operands) {
            budget.spend(1, operand.span());
            if (holds(operand, arguments) == wanted) {
                return true;
            }
        }
        return false;
    }

    private Expr armFor(Expr.Match match, Value subject) {
        for (Expr.Arm arm : match.arms()) {
            budget.spend(1, match.span());
            if (arm.fits(subject)) {
                return arm.result();
            }
        }
        // Only a configured value that the configuration lacks can get here, before the compile refuses it.
        String value = ValueText.of(subject, environment, budget, match.span());
        throw new DiagnosticException(
                Diagnostic.error("rado/incomplete-match", match.span(), "this `match` has no arm for " + quote(value)));
    }

    private Value call(int function, List<Value> passed, Span at) {
        return asCall(at, () -> evaluate(environment.function(function).body(), passed));
    }

    private List<Value> evaluateAll(List<Expr> exprs, List<Value> arguments) {
        List<Value> values = new ArrayList<>(exprs.size());
        for (Expr expr : exprs) {
            budget.spend(1, expr.span());
            values.add(evaluate(expr, arguments));
        }
        return values;
    }

    private String message(Expr.Panic panic, List<Value> arguments) {
        StringBuilder message = new StringBuilder(panic.texts().get(0));
        List<Value> values = evaluateAll(panic.arguments(), arguments);
        for (int i = 0; i < values.size(); i++) {
            message.append(Wording.shorten(ValueText.of(values.get(i), environment, budget, panic.span())));
            message.append(panic.texts().get(i + 1));
        }
        return message.isEmpty() ? "panic" : "panic: " + Wording.printable(message.toString());
    }
}
