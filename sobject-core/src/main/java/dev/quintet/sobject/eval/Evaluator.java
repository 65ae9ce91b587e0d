package dev.quintet.sobject.eval;

import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.diagnostics.DiagnosticException;
import dev.quintet.diagnostics.Limit;
import dev.quintet.diagnostics.Limits;
import dev.quintet.sobject.ClassEnvironment;
import dev.quintet.sobject.Environment;
import dev.quintet.sobject.Evaluation;
import dev.quintet.sobject.Operator;
import dev.quintet.sobject.SArray;
import dev.quintet.sobject.SExpression;
import dev.quintet.sobject.SObject;
import dev.quintet.sobject.SReference;
import dev.quintet.sobject.SString;
import dev.quintet.sobject.support.Faults;
import dev.quintet.sobject.support.Messages;
import java.util.IdentityHashMap;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** One evaluation: it dispatches expressions to their classes, and keeps the work within the limits. */
public final class Evaluator implements Evaluation {
    /** Comparing or copying so many bytes counts as one step. */
    public static final int BYTES_PER_STEP = 4;

    private final Environment environment;
    private final Limits limits;
    private final long mostDepth;
    private final long mostOutput;
    private final Variables variables = new Variables(this);
    private final IdentityHashMap<SArray, SArray> resolvedKeys = new IdentityHashMap<>();
    private long stepsLeft;
    private int depth;
    private boolean deep;

    private Evaluator(Environment environment) {
        this.environment = environment;
        this.limits = environment.limits();
        this.mostDepth = limits.get(Limit.DEPTH);
        this.mostOutput = limits.get(Limit.OUTPUT);
        this.stepsLeft = limits.get(Limit.STEPS);
    }

    /** Does some work in a new evaluation, and tells the environment if it fails. */
    public static <T> T run(Environment environment, Function<Evaluator, T> work) {
        try {
            return environment.limits().onDeepStack(() -> work.apply(new Evaluator(environment)));
        } catch (DiagnosticException e) {
            Messages.report(e.diagnostics(), environment);
            throw e;
        }
    }

    /** Returns the evaluation that a class environment was given, or a new one if a caller passed its own. */
    static Evaluator behind(Evaluation evaluation) {
        return evaluation instanceof Evaluator ours ? ours : new Evaluator(evaluation.environment());
    }

    @Override
    public Environment environment() {
        return environment;
    }

    @Override
    public SObject eval(SObject object) {
        spend(1);
        if (object.isConstant()) {
            return object;
        } else if (object instanceof SReference reference) {
            return cast(variables.evaluate(reference), reference);
        } else if (object instanceof SString string) {
            return variables.evaluateIn(string);
        }
        enter();
        try {
            if (object instanceof SExpression expression) {
                return checked(cast(expression(expression), expression));
            }
            return deep && object instanceof SArray array ? checked(Parts.mapValues(array, this::eval)) : object;
        } finally {
            depth--;
        }
    }

    @Override
    public SObject evalDeep(SObject object) {
        return evalAs(true, object);
    }

    /** Evaluates an expression over values that are evaluated already, without another walk through their arrays. */
    SObject evalShallow(SObject object) {
        return evalAs(false, object);
    }

    private SObject evalAs(boolean deeply, SObject object) {
        boolean wasDeep = deep;
        deep = deeply;
        try {
            return eval(object);
        } finally {
            deep = wasDeep;
        }
    }

    @Override
    public void spend(long steps) {
        stepsLeft -= steps;
        if (stepsLeft < 0) {
            throw new DiagnosticException(
                    limits.exceeded(Limit.STEPS, Faults.nowhere(), "the evaluation takes too long"));
        }
    }

    @Override
    public DiagnosticException failure(String id, String text) {
        return new DiagnosticException(Diagnostic.error(id, Faults.nowhere(), text));
    }

    /** Replaces references by their variables' values, and evaluates nothing. */
    public SObject resolve(SObject object, boolean recursive) {
        if (object instanceof SReference reference) {
            return variables
                    .lookUp(reference)
                    .map(value -> cast(value, reference))
                    .orElseGet(() -> variables.withNameResolved(reference));
        } else if (object instanceof SString string) {
            return variables.resolveIn(string);
        }
        return recursive && !object.isConstant() ? mapParts(object, part -> resolve(part, true)) : object;
    }

    /** Resolves the references in strings, at any depth, as a comparison does first. */
    public SObject resolveStrings(SObject object) {
        if (object instanceof SString string) {
            return variables.resolveIn(string);
        }
        return object.isConstant() ? object : mapParts(object, this::resolveStrings);
    }

    /** Follows a reference to its end without evaluating what it finds there. */
    public SObject follow(SReference reference) {
        return variables.follow(reference, UnaryOperator.identity());
    }

    /** Follows a reference, and works on what it finds while a return to the same variable still counts as a ring. */
    public SObject follow(SReference reference, UnaryOperator<SObject> work) {
        return variables.follow(reference, work);
    }

    public int indexOf(SArray array, SObject key) {
        spend(1 + key.weight() / BYTES_PER_STEP);
        SArray keyed = array.hasConstantKeys() ? array : resolvedKeys.get(array);
        if (keyed == null) {
            keyed = SArray.of(array.keys().stream().map(this::resolveStrings).toList(), array.values());
            spend(array.size());
            resolvedKeys.put(array, keyed);
        }
        return keyed.indexOf(resolveStrings(key));
    }

    public SObject select(SObject dictionary, SObject key) {
        int position = dictionary instanceof SArray array ? indexOf(array, key) : -1;
        return position < 0
                ? SExpression.of(Operator.SELECT, dictionary, key)
                : dictionary.asArray().value(position);
    }

    /** Hands a call to the class of its target. Target and method are evaluated already. */
    public SObject call(SObject target, SObject method, SArray arguments) {
        return classOf(target)
                .flatMap(it -> it.call(target, method, arguments, this))
                .orElseGet(() ->
                        SExpression.of(Operator.CALL, SExpression.of(Operator.SELECT, target, method), arguments));
    }

    /** Does work one level deeper, and holds its result to the limits. */
    public SObject nested(Supplier<SObject> work) {
        enter();
        try {
            return checked(work.get());
        } finally {
            depth--;
        }
    }

    public <T extends SObject> T checked(T result) {
        if (result.depth() > mostDepth || result.weight() > mostOutput) {
            Faults.requireWithin(result, limits);
        }
        return result;
    }

    /** Changes each part of an object, one level deeper. */
    public SObject mapParts(SObject object, UnaryOperator<SObject> change) {
        spend(object instanceof SArray array ? array.size() : 1);
        return object.depth() == 0 ? object : nested(() -> Parts.map(object, change));
    }

    public Optional<ClassEnvironment> classOf(SObject object) {
        return environment.findClass(object.className().orElse(""));
    }

    int depth() {
        return depth;
    }

    boolean isDeep() {
        return deep;
    }

    private SObject expression(SExpression expression) {
        SObject written = expression.operand(0);
        if (expression.operator() == Operator.CALL
                && written instanceof SExpression callee
                && callee.operator() == Operator.SELECT) {
            return call(
                    eval(callee.operand(0)),
                    eval(callee.operand(1)),
                    expression.operand(1).asArray());
        }
        SObject first = eval(written);
        SExpression started = Parts.same(first, written) ? expression : expression.withOperand(0, first);
        ClassEnvironment owner = classOf(first).orElse(null);
        SObject result = owner == null ? null : owner.eval(started, this).orElse(null);
        return result != null ? result : withOtherOperands(started);
    }

    private SExpression withOtherOperands(SExpression started) {
        SExpression result = started;
        for (int i = 1; i < started.operator().arity() && started.operator() != Operator.CALL; i++) {
            result = result.withOperand(i, eval(started.operand(i)));
        }
        return result;
    }

    /** The class of an expression or reference goes to its result. */
    private SObject cast(SObject result, SObject origin) {
        String className = origin.className().orElse(null);
        if (className == null) {
            return result;
        }
        spend(result instanceof SArray array ? array.size() : 1);
        return result.withClass(className);
    }

    private void enter() {
        if (depth >= mostDepth) {
            throw Faults.tooDeep(limits);
        }
        depth++;
    }
}
