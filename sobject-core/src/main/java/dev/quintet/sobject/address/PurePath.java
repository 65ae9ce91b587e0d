package dev.quintet.sobject.address;

import dev.quintet.diagnostics.Limit;
import dev.quintet.sobject.Operator;
import dev.quintet.sobject.SArray;
import dev.quintet.sobject.SExpression;
import dev.quintet.sobject.SInt;
import dev.quintet.sobject.SNil;
import dev.quintet.sobject.SObject;
import dev.quintet.sobject.SReference;
import dev.quintet.sobject.eval.Evaluator;
import dev.quintet.sobject.eval.Parts;
import dev.quintet.sobject.support.Faults;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A pure address, as the steps that lead down from the root. */
public final class PurePath {
    final List<Step> steps;
    private final Evaluator evaluator;

    sealed interface Step {}

    record Key(SObject key) implements Step {}

    record Position(long index) implements Step {}

    record Slice(long lower, long upper) implements Step {}

    private PurePath(List<Step> steps, Evaluator evaluator) {
        this.steps = steps;
        this.evaluator = evaluator;
    }

    /** Returns nothing if the address is not pure once its variables are replaced. */
    public static Optional<PurePath> of(SObject address, SObject root, Evaluator evaluator) {
        Resolution resolution = new Resolution(root, evaluator);
        List<Step> steps = new ArrayList<>();
        SObject rest = substituted(address, evaluator);
        while (rest instanceof SExpression expression) {
            Step step = expression.operator() == Operator.SELECT
                    ? key(expression.operand(1), resolution)
                    : expression.operator() == Operator.INDEX
                            ? brackets(expression.operand(1).asArray(), evaluator)
                            : null;
            if (step == null) {
                return Optional.empty();
            }
            steps.add(step);
            if (steps.size() > evaluator.environment().limits().get(Limit.DEPTH)) {
                throw Faults.tooDeep(evaluator.environment().limits());
            }
            rest = substituted(expression.operand(0), evaluator);
        }
        Collections.reverse(steps);
        return rest instanceof SNil ? Optional.of(new PurePath(steps, evaluator)) : Optional.empty();
    }

    public Optional<SObject> find(SObject root) {
        SObject here = root;
        for (int i = 0; here != null && i < steps.size(); i++) {
            here = follow(steps.get(i), here);
        }
        return Optional.ofNullable(here);
    }

    private @Nullable SObject follow(Step step, SObject here) {
        if (step instanceof Key key) {
            int position = here instanceof SArray array ? evaluator.indexOf(array, key.key()) : -1;
            return position < 0 ? null : here.asArray().value(position);
        } else if (step instanceof Slice slice) {
            return Subobjects.canSlice(here) ? here.slice(slice.lower(), slice.upper()) : null;
        }
        int position = Subobjects.position(here, ((Position) step).index());
        return position < 0 ? null : Subobjects.element(here, position);
    }

    private static @Nullable Step key(SObject selector, Resolution resolution) {
        boolean isAddress = selector instanceof SExpression it
                && (it.operator() == Operator.SELECT || it.operator() == Operator.INDEX);
        return isAddress ? null : new Key(resolution.operand(selector));
    }

    private static @Nullable Step brackets(SArray written, Evaluator evaluator) {
        SArray bounds = Parts.mapValues(written, it -> substituted(it, evaluator));
        if (bounds.hasKeys() || !bounds.values().stream().allMatch(SInt.class::isInstance)) {
            return null;
        }
        return switch (bounds.size()) {
            case 0 -> new Slice(-1, -1);
            case 1 -> new Position(bounds.value(0).asLong());
            case 2 -> new Slice(bounds.value(0).asLong(), bounds.value(1).asLong());
            default -> null;
        };
    }

    private static SObject substituted(SObject object, Evaluator evaluator) {
        return object instanceof SReference reference ? evaluator.follow(reference) : object;
    }
}
