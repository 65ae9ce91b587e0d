package dev.quintet.rado.trigger;

import static java.util.Objects.requireNonNull;

import dev.quintet.rado.program.Value;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;

/** The estimate of each call, by function and arguments. A recursion is repeated until its estimates stop growing. */
final class Summaries {
    // A recursion is followed with its constant numbers this many times, and then as if they could be any.
    private static final int UNROLLED = 100;
    // So is a function that one action reaches with this many different arguments, since those can double at each call.
    private static final int MOST_VARIANTS = 1000;

    private final Map<Call, Estimate> settled = new HashMap<>();
    private final Map<Call, Estimate> growing = new HashMap<>();
    private Set<Call> visited = new HashSet<>();
    private final Set<Call> open = new HashSet<>();
    private final Map<Value, Integer> openCalls = new HashMap<>();
    private Map<Value, Integer> recursions = new HashMap<>();
    private Map<Value, Integer> variants = new HashMap<>();
    private boolean recursed;
    private boolean grew;

    /** The callee is a function or a declared action. */
    private record Call(Value callee, List<Estimate> arguments) {}

    /** Works out something that makes calls. */
    Estimate settle(Supplier<Estimate> root) {
        Estimate estimate;
        do {
            recursed = false;
            grew = false;
            recursions = new HashMap<>();
            variants = new HashMap<>();
            visited = new HashSet<>();
            estimate = root.get();
        } while (recursed && grew);
        visited.forEach(call -> settled.put(call, requireNonNull(growing.remove(call))));
        return estimate;
    }

    Estimate of(Value callee, List<Estimate> passed, Function<List<Estimate>, Estimate> body) {
        boolean runsOn = openCalls.getOrDefault(callee, 0) > 0 && recursions.merge(callee, 1, Integer::sum) > UNROLLED;
        List<Estimate> arguments = runsOn || variants.getOrDefault(callee, 0) > MOST_VARIANTS
                ? passed.stream().map(Summaries::widen).toList()
                : passed;
        Call call = new Call(callee, arguments);
        Estimate known = settled.get(call);
        if (known != null) {
            return known;
        }
        Estimate before = growing.getOrDefault(call, Estimate.NOTHING);
        if (!visited.add(call)) {
            recursed |= open.contains(call);
            return before;
        }
        open.add(call);
        variants.merge(callee, 1, Integer::sum);
        openCalls.merge(callee, 1, Integer::sum);
        Estimate now = before.or(body.apply(arguments));
        openCalls.merge(callee, -1, Integer::sum);
        open.remove(call);
        grew |= !now.equals(before);
        growing.put(call, now);
        return now;
    }

    /** Keeps the constants of which there are only so many. */
    private static Estimate widen(Estimate argument) {
        return argument.passed(argument.constant()
                .filter(it -> it instanceof Value.Bool || it instanceof Value.Member || it instanceof Value.Place));
    }
}
