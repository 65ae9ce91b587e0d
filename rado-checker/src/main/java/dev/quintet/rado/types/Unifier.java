package dev.quintet.rado.types;

import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.diagnostics.DiagnosticException;
import dev.quintet.diagnostics.Limit;
import dev.quintet.diagnostics.Span;
import dev.quintet.rado.support.Budget;
import dev.quintet.rado.support.Findings;
import dev.quintet.rado.types.Type.Basic;
import dev.quintet.rado.types.Type.Compound;
import dev.quintet.rado.types.Type.Numeric;
import dev.quintet.rado.types.Type.Shape;
import dev.quintet.rado.types.Type.Unknown;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Makes types fit each other. Shapes are unified at once. Whether a number is an {@code int} is left to the end, when
 * {@code num} spreads along every flow that was recorded; so a number that could be either is an {@code int}.
 */
final class Unifier {
    private final Findings findings;
    private final Budget budget;
    private final Map<Numeric, List<Flow>> flows = new HashMap<>();

    /** A flow that does not widen only checks its target. */
    private record Flow(Numeric target, boolean widens, Span span) {}

    Unifier(Findings findings, Budget budget) {
        this.findings = findings;
        this.budget = budget;
    }

    /** Lets a value of one type stand for another, or reports that it cannot. */
    void require(Type found, Type expected, Span at) {
        if (!flow(found, expected, true, at)) {
            boolean endless = expected.actual() instanceof Unknown || found.actual() instanceof Unknown;
            mismatch(
                    at,
                    endless
                            ? "the type of this would have to hold itself"
                            : "expected " + TypeText.quoted(expected) + ", found " + TypeText.quoted(found));
        }
    }

    /** Tells whether one type can stand for another, which does not turn from {@code int} to {@code num} for it. */
    boolean fitsAsItIs(Type found, Type expected, Span at) {
        return flow(found, expected, false, at);
    }

    boolean agree(Type a, Type b, Span at) {
        return fitsAsItIs(a, b, at) && fitsAsItIs(b, a, at);
    }

    /** Gives an inferred result its type, exactly if nothing is known of it yet. */
    void define(Type result, Type found, Span at) {
        if (!(result.actual() instanceof Unknown unknown) || !solve(unknown, found.actual(), at)) {
            require(found, result, at);
        }
    }

    Type mismatch(Span at, String message) {
        findings.error("rado/type-mismatch", at, message);
        return Basic.ANY;
    }

    void settleNumbers() {
        Deque<Numeric> fractions = new ArrayDeque<>(List.of(Type.Numeric.NUM));
        List<Flow> checks = new ArrayList<>();
        while (!fractions.isEmpty()) {
            for (Flow flow : flows.getOrDefault(fractions.remove(), List.of())) {
                if (flow.target().settled || !flow.widens()) {
                    checks.add(flow);
                } else if (!flow.target().fractional) {
                    flow.target().fractional = true;
                    fractions.add(flow.target());
                }
            }
        }
        checks.stream()
                .filter(flow -> !flow.target().fractional)
                .forEach(flow -> findings.add(Diagnostic.error(
                                "rado/type-mismatch", flow.span(), "expected `int`, found `num`")
                        .withHint("`/` always gives a `num`; `std.div`, `std.floor` and `std.ceil` give an `int`")));
    }

    private boolean flow(Type found, Type expected, boolean widens, Span at) {
        Type from = found.actual();
        Type to = expected.actual();
        if (from == to || from == Basic.ANY || to == Basic.ANY || from == Basic.NEVER) {
            return true;
        } else if (from instanceof Unknown unknown) {
            boolean shapeless = to instanceof Unknown || to == Basic.NEVER;
            return shapeless ? solve(unknown, to, at) : (shapeLike(unknown, to, at) && flow(from, to, true, at));
        } else if (to instanceof Unknown unknown) {
            return shapeLike(unknown, from, at) && flow(from, to, true, at);
        } else if (from instanceof Numeric source && to instanceof Numeric target) {
            if (source != Type.Numeric.INT && target != Type.Numeric.NUM) {
                budget.keep(at);
                flows.computeIfAbsent(source, key -> new ArrayList<>(2)).add(new Flow(target, widens, at));
            }
            return true;
        } else if (from instanceof Compound a && to instanceof Compound b) {
            return a.shape == b.shape && budget.descend(at, () -> flowParts(a, b, widens, at));
        }
        return from instanceof Type.Enumeration a
                && to instanceof Type.Enumeration b
                && a.path().equals(b.path());
    }

    /** A function's parameters flow backwards, and a reference both ways. */
    private boolean flowParts(Compound from, Compound to, boolean widens, Span at) {
        int size = from.parts().size();
        boolean fits = size == to.parts().size();
        for (int i = 0; fits && i < size; i++) {
            Type a = from.parts().get(i);
            Type b = to.parts().get(i);
            boolean isParameter = from.shape == Shape.FUNCTION && i < size - 1;
            budget.spend(1, at);
            fits = (isParameter || flow(a, b, widens, at))
                    && (!(isParameter || from.shape == Shape.REFERENCE) || flow(b, a, widens, at));
        }
        return fits;
    }

    /** Gives an unknown the outermost shape of a model, with fresh parts, since the two may differ in their numbers. */
    private boolean shapeLike(Unknown unknown, Type model, Span at) {
        if (model instanceof Compound compound) {
            List<Type> parts = new ArrayList<>();
            for (int i = 0; i < compound.parts().size(); i++) {
                budget.keep(at);
                parts.add(new Unknown());
            }
            return !holds(model, unknown, at) && solve(unknown, new Compound(compound.shape, parts), at);
        }
        return solve(unknown, model instanceof Numeric ? new Numeric() : model, at);
    }

    private boolean solve(Unknown unknown, Type solution, Span at) {
        if (holds(solution, unknown, at)) {
            return false;
        }
        if (solution instanceof Unknown other) {
            other.plain |= unknown.plain;
        }
        unknown.solution = solution;
        return true;
    }

    /** Looks for an unknown in a type, level by level, and holds the type to the depth limit on the way. */
    private boolean holds(Type type, Unknown unknown, Span at) {
        Set<Type> level = Set.of(type);
        for (int depth = 0; !level.isEmpty() && !level.contains(unknown); depth++) {
            if (depth > budget.limits().get(Limit.DEPTH)) {
                throw new DiagnosticException(
                        budget.limits().exceeded(Limit.DEPTH, at, "the type of this is nested too deeply"));
            }
            Set<Type> next = new HashSet<>();
            for (Type each : level) {
                budget.spend(each.parts().size(), at);
                each.parts().forEach(part -> next.add(part.actual()));
            }
            level = next;
        }
        return !level.isEmpty();
    }
}
