package dev.quintet.rado.trigger;

import dev.quintet.rado.program.Expr;
import dev.quintet.rado.program.Exprs;
import dev.quintet.rado.program.Program;
import dev.quintet.rado.program.Search;
import dev.quintet.rado.program.Step;
import dev.quintet.rado.program.Value;
import dev.quintet.rado.support.Budget;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds what an action can do, by running it on estimates in place of values: through calls, references and both sides
 * of every conditional that is not constant.
 */
final class EffectAnalysis {
    // The estimate of each call stays in memory, with its arguments.
    private static final int STEPS_FOR_A_SUMMARY = 50;

    private final Program program;
    private final Budget budget;
    private final Known known;
    private final Summaries summaries = new Summaries();
    private final @Nullable Search forMoves;

    /** An analysis for moves alone passes over all that cannot bear on a link, and so consults fewer variables. */
    EffectAnalysis(Program program, Budget budget, Known known, boolean movesAlone) {
        this.program = program;
        this.budget = budget;
        this.known = known;
        this.forMoves =
                movesAlone ? new Search(program.functions()::get, EffectAnalysis::mayBearOnMoves, it -> true) : null;
    }

    Effects of(Expr.Perform body) {
        return summaries.settle(() -> estimate(body, List.of())).run();
    }

    private static boolean mayBearOnMoves(Expr expr) {
        if (expr instanceof Expr.Perform perform) {
            return perform.steps().stream().anyMatch(Step.Link.class::isInstance);
        } else if (expr instanceof Expr.Constant constant) {
            return constant.value() instanceof Value.Declared;
        }
        return expr instanceof Expr.Parameter || expr instanceof Expr.Drawn || expr instanceof Expr.Missing;
    }

    private Estimate estimate(Expr expr, List<Estimate> arguments) {
        boolean mayBeFunction = expr instanceof Expr.Constant;
        if (forMoves != null && !mayBeFunction && forMoves.in(expr).isEmpty()) {
            return Estimate.ofAction(Effects.NONE);
        }
        Estimate estimate = budget.descend(expr.span(), () -> estimateParts(expr, arguments));
        budget.spend(
                estimate.breadth()
                        + (estimate.evaluation().size() + estimate.run().size()) / 16,
                expr.span());
        return estimate;
    }

    private Estimate estimateParts(Expr expr, List<Estimate> arguments) {
        if (expr instanceof Expr.Constant constant) {
            return ofValue(constant.value());
        } else if (expr instanceof Expr.Read read) {
            return Estimate.NOTHING.after(Effects.reading(Indexes.of(read.variable())));
        } else if (expr instanceof Expr.Drawn) {
            return Estimate.DRAWN;
        } else if (expr instanceof Expr.Parameter parameter) {
            return arguments.get(parameter.index()).passed(Optional.empty());
        } else if (expr instanceof Expr.Missing missing) {
            return Estimate.NOTHING.after(known.missing(missing));
        } else if (expr instanceof Expr.Dereference read) {
            Estimate reference = estimate(read.reference(), arguments);
            return Estimate.NOTHING.after(reference.evaluation().or(Effects.reading(reference.variables())));
        } else if (expr instanceof Expr.Perform perform) {
            return Estimate.ofAction(run(perform, arguments));
        } else if (expr instanceof Expr.If || expr instanceof Expr.Match) {
            return choose(expr, arguments);
        } else if (expr instanceof Expr.Call call) {
            return call(Estimate.naming(Indexes.NONE, Indexes.of(call.function())), call.arguments(), arguments);
        } else if (expr instanceof Expr.Apply apply) {
            return call(estimate(apply.function(), arguments), apply.arguments(), arguments);
        } else if (expr instanceof Expr.TupleOf tuple) {
            return Estimate.ofTuple(
                    tuple.fields().stream().map(it -> estimate(it, arguments)).toList());
        } else if (expr instanceof Expr.Field field) {
            return estimate(field.tuple(), arguments).field(field.index());
        }
        Effects evaluation = Effects.NONE;
        for (Expr part : Exprs.parts(expr)) {
            evaluation = evaluation.or(estimate(part, arguments).evaluation());
            if ((expr instanceof Expr.And || expr instanceof Expr.Or)
                    && known.is(expr instanceof Expr.Or, part, arguments)) {
                break;
            }
        }
        return Estimate.NOTHING.after(evaluation);
    }

    private Estimate ofValue(Value value) {
        if (value instanceof Value.Reference reference) {
            return Estimate.naming(Indexes.of(reference.variable()), Indexes.NONE);
        } else if (value instanceof Value.Callable function) {
            return Estimate.naming(Indexes.NONE, Indexes.of(function.function()));
        } else if (value instanceof Value.Declared declared) {
            return summaries.of(
                    value,
                    List.of(),
                    none -> estimate(program.actions().get(declared.action()).body(), none));
        }
        return value instanceof Value.Tuple tuple
                ? Estimate.ofTuple(tuple.fields().stream().map(this::ofValue).toList())
                : Estimate.NOTHING;
    }

    private Estimate choose(Expr expr, List<Estimate> arguments) {
        List<Expr> parts = Exprs.parts(expr);
        Optional<Value> subject = known.valueOf(parts.get(0), arguments);
        if (subject.isPresent()) {
            Stream<Expr> taken = expr instanceof Expr.Match match
                    ? match.arms().stream()
                            .filter(arm -> arm.fits(subject.get()))
                            .map(Expr.Arm::result)
                    : Stream.of(parts.get(subject.get() == Value.Bool.TRUE ? 1 : 2));
            return taken.findFirst().map(it -> estimate(it, arguments)).orElse(Estimate.NOTHING);
        }
        Estimate any = Estimate.NOTHING;
        for (Expr branch : parts.subList(1, parts.size())) {
            any = any.or(estimate(branch, arguments));
        }
        return any.after(estimate(parts.get(0), arguments).evaluation());
    }

    private Estimate call(Estimate callee, List<Expr> written, List<Estimate> arguments) {
        Effects evaluation = callee.evaluation();
        List<Estimate> passed = new ArrayList<>();
        for (Expr argument : written) {
            Estimate estimate = estimate(argument, arguments);
            evaluation = evaluation.or(estimate.evaluation());
            passed.add(estimate.passed(known.valueOf(argument, arguments)));
        }
        Estimate result =
                callee.drawn() ? Estimate.DRAWN.after(Effects.reading(Indexes.ALL)) : Estimate.ofAction(callee.run());
        for (int function : callee.functions().stream().toArray()) {
            Expr body = program.functions().get(function).body();
            result = result.or(summaries.of(new Value.Callable(function), passed, given -> {
                budget.spend(STEPS_FOR_A_SUMMARY * (1L + given.size()), body.span());
                return estimate(body, given);
            }));
        }
        return result.after(evaluation);
    }

    private Effects run(Expr.Perform perform, List<Estimate> arguments) {
        Effects effects = Effects.NONE;
        for (Step step : perform.steps()) {
            effects = effects.then(run(step, arguments));
            budget.spend(effects.size() / 16, step.span());
        }
        return perform.sub() ? effects.inSub() : effects;
    }

    private Effects run(Step step, List<Estimate> arguments) {
        if (step instanceof Step.Run run) {
            Estimate action = estimate(run.action(), arguments);
            return action.evaluation().then(action.run());
        } else if (step instanceof Step.Link link) {
            Optional<Value> target = known.valueOf(link.target(), arguments);
            Indexes nodes =
                    target.map(it -> Indexes.of(((Value.Place) it).node())).orElse(Indexes.ALL);
            return estimate(link.target(), arguments).evaluation().then(Effects.moving(Moves.to(nodes, link.span())));
        } else if (forMoves != null) {
            return Effects.NONE;
        } else if (step instanceof Step.Require require) {
            Expr condition = require.condition();
            return known.is(true, condition, arguments)
                    ? Effects.NONE
                    : Effects.FAILING.or(estimate(condition, arguments).evaluation());
        } else if (step instanceof Step.Assign assign) {
            Estimate target = estimate(assign.target(), arguments);
            return Effects.writing(target.variables())
                    .or(target.evaluation())
                    .or(estimate(assign.value(), arguments).evaluation());
        }
        return Effects.ENDING;
    }
}
