package dev.quintet.sobject.eval;

import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.diagnostics.DiagnosticException;
import dev.quintet.diagnostics.Limit;
import dev.quintet.diagnostics.Limits;
import dev.quintet.diagnostics.Wording;
import dev.quintet.sobject.SObject;
import dev.quintet.sobject.SReference;
import dev.quintet.sobject.SString;
import dev.quintet.sobject.support.Faults;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** The variables of one evaluation. Each is evaluated once, however often it is used. */
final class Variables {
    private static final int LONGEST_RING_SHOWN = 8;
    private static final long USUAL_DEPTH = Limits.standard().get(Limit.DEPTH);
    private static final Limits TWICE_AS_DEEP = Limits.standard().with(Limit.DEPTH, 2 * USUAL_DEPTH);

    private final Evaluator evaluator;
    private final Set<String> underWay = new LinkedHashSet<>();
    private final Map<String, SObject> shallowValues = new HashMap<>();
    private final Map<String, SObject> deepValues = new HashMap<>();

    Variables(Evaluator evaluator) {
        this.evaluator = evaluator;
    }

    SObject evaluate(SReference reference) {
        SString name = evaluateIn(reference.name());
        SObject value = name.isConstant() ? evaluated(name.asString()).orElse(null) : null;
        return value != null ? value : SReference.of(name);
    }

    SString evaluateIn(SString string) {
        return string.isConstant() ? string : Interpolation.of(string, this::evaluated, evaluator);
    }

    SString resolveIn(SString string) {
        return string.isConstant() ? string : Interpolation.of(string, evaluator.environment()::variable, evaluator);
    }

    Optional<SObject> lookUp(SReference reference) {
        SString name = resolveIn(reference.name());
        return name.isConstant() ? evaluator.environment().variable(name.asString()) : Optional.empty();
    }

    SReference withNameResolved(SReference reference) {
        SString name = resolveIn(reference.name());
        return Parts.same(name, reference.name())
                ? reference
                : SReference.of(name).withClass(reference.className().orElse(null));
    }

    SObject follow(SReference reference, UnaryOperator<SObject> work) {
        String name = evaluateIn(reference.name()).asString();
        SObject value = evaluator.environment().variable(name).orElse(null);
        if (value == null) {
            return reference;
        }
        return inside(name, value, () -> value instanceof SReference next ? follow(next, work) : work.apply(value));
    }

    private Optional<SObject> evaluated(String name) {
        evaluator.spend(name.length() / Evaluator.BYTES_PER_STEP);
        Map<String, SObject> known = evaluator.isDeep() ? deepValues : shallowValues;
        if (known.containsKey(name)) {
            return Optional.of(known.get(name));
        }
        SObject given = evaluator.environment().variable(name).orElse(null);
        if (given == null) {
            return Optional.empty();
        }
        SObject value = inside(name, given, () -> evaluator.eval(given));
        known.put(name, value);
        return Optional.of(value);
    }

    /** Variables and expressions may each nest up to the limit, and the caller's stack does not hold both. */
    private SObject inside(String name, SObject value, Supplier<SObject> work) {
        enter(name);
        try {
            long levels = (long) evaluator.depth() + underWay.size() + value.depth();
            return levels <= USUAL_DEPTH / 2 || evaluator.environment().limits().get(Limit.DEPTH) > USUAL_DEPTH
                    ? work.get()
                    : TWICE_AS_DEEP.onDeepStack(work);
        } finally {
            underWay.remove(name);
        }
    }

    private void enter(String name) {
        Limits limits = evaluator.environment().limits();
        if (underWay.contains(name)) {
            throw new DiagnosticException(Diagnostic.error(
                            "sobject/variable-loop",
                            Faults.nowhere(),
                            "the variable " + quote(name) + " depends on itself: " + ring(name))
                    .withHint("give one of these variables a value that does not use the others"));
        } else if (underWay.size() >= limits.get(Limit.DEPTH)) {
            throw new DiagnosticException(
                    limits.exceeded(Limit.DEPTH, Faults.nowhere(), "too many variables lead up to " + quote(name)));
        }
        underWay.add(name);
    }

    private String ring(String name) {
        List<String> ring = underWay.stream().dropWhile(it -> !it.equals(name)).toList();
        String shown =
                ring.stream().limit(LONGEST_RING_SHOWN).map(Variables::quote).collect(Collectors.joining(" -> "));
        return shown + (ring.size() > LONGEST_RING_SHOWN ? " -> ... -> " : " -> ") + quote(name);
    }

    private static String quote(String name) {
        return Wording.quote("$" + name);
    }
}
