package dev.quintet.rado.solver.lower;

import dev.quintet.diagnostics.Span;
import dev.quintet.rado.program.Expr;
import dev.quintet.rado.program.Rational;
import dev.quintet.rado.program.Value;
import dev.quintet.rado.solver.term.Constant;
import dev.quintet.rado.solver.term.Relation;
import dev.quintet.rado.solver.term.Term;
import dev.quintet.rado.solver.term.Terms;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.function.Supplier;

/** Evaluates expressions to symbols: it expands every call, fills in the model and leaves the state open. */
final class Expansion {
    private final Context context;
    private final Randoms randoms;
    private final Fuel fuel;
    private final Faults faults;
    private final Formulas formulas;
    private final Course course;

    /** Reads variables as they stand at the end of a course. */
    Expansion(Context context, Randoms randoms, Fuel fuel, Faults faults, Course course) {
        this.context = context;
        this.randoms = randoms;
        this.fuel = fuel;
        this.faults = faults;
        this.course = course;
        formulas = new Formulas(faults, fuel);
    }

    /** The arguments are those of the function that holds the expression. */
    Symbol evaluate(Expr expr, List<Symbol> arguments) {
        fuel.enter();
        try {
            return expand(expr, arguments);
        } finally {
            fuel.leave();
        }
    }

    private Symbol expand(Expr expr, List<Symbol> arguments) {
        if (expr instanceof Expr.Constant constant) {
            return symbol(constant.value());
        } else if (expr instanceof Expr.Read read) {
            return variable(read.variable());
        } else if (expr instanceof Expr.Drawn drawn) {
            return symbol(randoms.get(drawn.random()).orElseThrow(Intractable::new));
        } else if (expr instanceof Expr.Parameter parameter) {
            return arguments.get(parameter.index());
        } else if (expr instanceof Expr.Perform perform) {
            return new Symbol.Deed(perform, arguments);
        } else if (expr instanceof Expr.If choice) {
            Term condition = evaluate(choice.condition(), arguments).term();
            Supplier<Symbol> then = () -> evaluate(choice.then(), arguments);
            return branch(condition, choice.condition().span(), then, () -> evaluate(choice.otherwise(), arguments));
        } else if (expr instanceof Expr.Match match) {
            return match(match, evaluate(match.subject(), arguments).term(), 0, arguments);
        } else if (expr instanceof Expr.Call call) {
            return call(call.function(), evaluateAll(call.arguments(), arguments));
        } else if (expr instanceof Expr.Apply apply) {
            return apply(evaluate(apply.function(), arguments).value(), evaluateAll(apply.arguments(), arguments));
        } else if (expr instanceof Expr.Dereference read) {
            return variable(
                    ((Value.Reference) evaluate(read.reference(), arguments).value()).variable());
        } else if (expr instanceof Expr.TupleOf tuple) {
            return new Symbol.Items(evaluateAll(tuple.fields(), arguments));
        } else if (expr instanceof Expr.ListOf list) {
            return new Symbol.Items(evaluateAll(list.elements(), arguments));
        } else if (expr instanceof Expr.Field field) {
            return evaluate(field.tuple(), arguments).items().get(field.index());
        }
        return Symbol.of(fuel.checked(scalar(expr, arguments)));
    }

    private Term scalar(Expr expr, List<Symbol> arguments) {
        if (expr instanceof Expr.Binary binary) {
            Symbol left = evaluate(binary.left(), arguments);
            return formulas.binary(binary.operator(), left, evaluate(binary.right(), arguments));
        } else if (expr instanceof Expr.And and) {
            return junction(true, and.operands(), arguments);
        } else if (expr instanceof Expr.Or or) {
            return junction(false, or.operands(), arguments);
        } else if (expr instanceof Expr.Not not) {
            return Terms.not(evaluate(not.operand(), arguments).term());
        } else if (expr instanceof Expr.Negate negate) {
            return Formulas.negate(evaluate(negate.operand(), arguments).term());
        } else if (expr instanceof Expr.CallStandard call) {
            return formulas.standard(call.function(), evaluateAll(call.arguments(), arguments));
        }
        throw Faults.certain(); // a panic, or a value that is missing
    }

    private Term junction(boolean needsAll, List<Expr> operands, List<Symbol> arguments) {
        List<Term> parts = new ArrayList<>();
        Supplier<Term> undecided = () -> fuel.checked(needsAll ? Terms.all(parts) : Terms.not(Terms.any(parts)));
        Term decisive = Terms.of(!needsAll);
        for (Expr operand : operands) {
            Symbol part = faults.under(undecided, () -> evaluate(operand, arguments));
            if (part == null || part.term().equals(decisive)) {
                return decisive;
            }
            parts.add(part.term());
        }
        return needsAll ? Terms.all(parts) : Terms.any(parts);
    }

    private Symbol match(Expr.Match match, Term subject, int firstArm, List<Symbol> arguments) {
        for (int i = firstArm; ; i++) {
            Expr.Arm arm = match.arms().get(i);
            int next = i + 1;
            Term fits = next == match.arms().size() ? Terms.TRUE : fits(arm, subject);
            if (!fits.equals(Terms.FALSE)) {
                fuel.enter();
                try {
                    Supplier<Symbol> rest = () -> match(match, subject, next, arguments);
                    return branch(fits, match.subject().span(), () -> evaluate(arm.result(), arguments), rest);
                } finally {
                    fuel.leave();
                }
            }
        }
    }

    private Term fits(Expr.Arm arm, Term subject) {
        fuel.burn(arm.values().size());
        List<Term> tests = arm.values().stream()
                .map(context.layout()::term)
                .sorted(Comparator.comparingInt(Term::hashCode)) // a set's order varies from run to run
                .map(value -> Terms.compare(subject, Relation.EQUAL, value))
                .toList();
        return tests.isEmpty() ? Terms.TRUE : fuel.checked(Terms.any(tests));
    }

    private Symbol branch(Term condition, Span span, Supplier<Symbol> then, Supplier<Symbol> otherwise) {
        if (condition instanceof Constant) {
            return (condition.equals(Terms.TRUE) ? then : otherwise).get();
        }
        Symbol one = faults.under(() -> condition, then);
        Symbol other = faults.under(() -> Terms.not(condition), otherwise);
        if (one != null) {
            return other == null ? one : formulas.choose(condition, span, one, other);
        } else if (other == null) {
            throw Faults.certain();
        }
        return other;
    }

    private Symbol apply(Value function, List<Symbol> passed) {
        return function instanceof Value.Standard standard
                ? Symbol.of(fuel.checked(formulas.standard(standard.function(), passed)))
                : call(((Value.Callable) function).function(), passed);
    }

    private Symbol call(int function, List<Symbol> passed) {
        boolean isPure = passed.isEmpty() && course.isUnchanged();
        Context.Formula known = isPure ? context.formulas().get(function) : null;
        if (known != null) {
            fuel.reachCalls(known.calls());
            return known.result();
        }
        int requests = randoms.requests();
        Symbol result;
        fuel.enterCall();
        try {
            result = evaluate(context.program().functions().get(function).body(), passed);
        } finally {
            fuel.leaveCall();
        }
        if (isPure && requests == randoms.requests() && faults.isClear()) {
            context.formulas().put(function, new Context.Formula(result, fuel.callsReached()));
        }
        return result;
    }

    private List<Symbol> evaluateAll(List<Expr> exprs, List<Symbol> arguments) {
        List<Symbol> symbols = new ArrayList<>(exprs.size());
        for (Expr expr : exprs) {
            symbols.add(evaluate(expr, arguments));
        }
        return symbols;
    }

    private Symbol variable(int variable) {
        Value shape = context.program().variables().get(variable).initial();
        return read(shape, context.layout().slotsOf(variable).iterator());
    }

    private Symbol read(Value shape, PrimitiveIterator.OfInt slots) {
        if (shape instanceof Value.Sequence) {
            throw new Intractable(); // Its length is not known.
        } else if (!(shape instanceof Value.Tuple tuple)) {
            return Symbol.of(course.valueOf(slots.nextInt()));
        } else {
            List<Symbol> fields = new ArrayList<>();
            for (Value field : tuple.fields()) {
                fields.add(read(field, slots));
            }
            return new Symbol.Items(fields);
        }
    }

    private Symbol symbol(Value value) {
        if (value instanceof Value.Tuple tuple) {
            return new Symbol.Items(symbols(tuple.fields()));
        } else if (value instanceof Value.Sequence list) {
            return new Symbol.Items(symbols(list.elements()));
        } else if (value instanceof Value.Closure closure) {
            return new Symbol.Deed(closure.perform(), symbols(closure.arguments()));
        }
        boolean isScalar = value instanceof Rational || value instanceof Value.Bool || value instanceof Value.Member;
        return isScalar ? Symbol.of(fuel.checked(context.layout().term(value))) : new Symbol.Named(value);
    }

    private List<Symbol> symbols(List<Value> values) {
        fuel.enter();
        fuel.burn(values.size());
        List<Symbol> symbols = new ArrayList<>(values.size());
        for (Value value : values) {
            symbols.add(symbol(value));
        }
        fuel.leave();
        return symbols;
    }
}
