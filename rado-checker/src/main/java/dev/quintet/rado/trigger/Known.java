package dev.quintet.rado.trigger;

import dev.quintet.diagnostics.DiagnosticException;
import dev.quintet.diagnostics.Limit;
import dev.quintet.rado.play.Environment;
import dev.quintet.rado.play.Evaluator;
import dev.quintet.rado.program.Draw;
import dev.quintet.rado.program.Expr;
import dev.quintet.rado.program.Exprs;
import dev.quintet.rado.program.Program;
import dev.quintet.rado.program.Rational;
import dev.quintet.rado.program.Search;
import dev.quintet.rado.program.Value;
import dev.quintet.rado.support.Budget;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Evaluates the expressions that are constant, given which arguments of their function are. */
final class Known {
    private final Budget budget;
    private final Consumer<Expr> consulted;
    private final Search forVarying;
    private final Environment environment;

    /** The consumer hears of each expression whose value has a say. */
    Known(Program program, Budget budget, Consumer<Expr> consulted) {
        this.budget = budget;
        this.consulted = consulted;
        this.forVarying =
                new Search(program.functions()::get, Exprs::isNeverConstant, it -> !(it instanceof Expr.Perform));
        this.environment = Environment.of(new Draw(program, List.of()), List.of());
    }

    /** A constant that panics has no value here: play may never come to it. */
    Optional<Value> valueOf(Expr expr, List<Estimate> arguments) {
        if (!hasConstantParts(expr, arguments) || forVarying.in(expr).isPresent()) {
            return Optional.empty();
        }
        consulted.accept(expr);
        List<Value> values = arguments.stream()
                .map(it -> it.constant().orElse(Rational.ZERO))
                .toList();
        try {
            return Optional.of(new Evaluator(environment, budget).evaluate(expr, values));
        } catch (DiagnosticException error) {
            if (error.diagnostics().get(0).code().equals(Limit.STEPS.code())) {
                throw error;
            }
            return Optional.empty();
        }
    }

    boolean is(boolean truth, Expr condition, List<Estimate> arguments) {
        return valueOf(condition, arguments).orElse(null) == Value.Bool.of(truth);
    }

    /** Returns the effects of a variable without a value, which a check of all configurations can give one. */
    Effects missing(Expr.Missing missing) {
        consulted.accept(missing);
        return Effects.UNKNOWN;
    }

    private boolean hasConstantParts(Expr expr, List<Estimate> arguments) {
        if (expr instanceof Expr.Parameter parameter) {
            return arguments.get(parameter.index()).constant().isPresent();
        }
        return !Exprs.isNeverConstant(expr)
                && budget.descend(
                        expr.span(), () -> Exprs.parts(expr).stream().allMatch(it -> hasConstantParts(it, arguments)));
    }
}
