package dev.quintet.rado.program;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Predicate;

/** Looks for a kind of expression inside others and in the functions that they use, in each function once. */
public final class Search {
    private final IntFunction<Routine> functions;
    private final Predicate<Expr> wanted;
    private final Predicate<Expr> entered;
    private final Map<Integer, Optional<Expr>> foundIn = new HashMap<>();

    /** Every expression that is reached is tested, also after a find. Only the parts of entered ones are reached. */
    public Search(IntFunction<Routine> functions, Predicate<Expr> wanted, Predicate<Expr> entered) {
        this.functions = functions;
        this.wanted = wanted;
        this.entered = entered;
    }

    /** Makes a search that finds nothing, and tells of all that it reaches. */
    public static Search visiting(IntFunction<Routine> functions, Consumer<Expr> visitor) {
        Predicate<Expr> never = expr -> {
            visitor.accept(expr);
            return false;
        };
        return new Search(functions, never, expr -> true);
    }

    public Optional<Expr> in(Expr root) {
        List<Integer> used = new ArrayList<>();
        Optional<Expr> found = scan(root, used);
        for (int function : used) {
            if (!foundIn.containsKey(function)) {
                explore(function);
            }
            found = found.or(() -> foundIn.get(function));
        }
        return found;
    }

    /** Scans all new functions that one leads to, and then passes each find back to the callers. */
    private void explore(int start) {
        Map<Integer, Optional<Expr>> fresh = new LinkedHashMap<>();
        Map<Integer, List<Integer>> callers = new LinkedHashMap<>();
        Deque<Integer> unscanned = new ArrayDeque<>(List.of(start));
        while (!unscanned.isEmpty()) {
            int function = unscanned.pop();
            if (!fresh.containsKey(function) && !foundIn.containsKey(function)) {
                List<Integer> used = new ArrayList<>();
                fresh.put(function, scan(functions.apply(function).body(), used));
                used.forEach(callee -> callers.computeIfAbsent(callee, key -> new ArrayList<>())
                        .add(function));
                unscanned.addAll(used);
            }
        }
        foundIn.putAll(fresh);
        Deque<Integer> changed = new ArrayDeque<>(callers.keySet());
        while (!changed.isEmpty()) {
            int callee = changed.remove();
            Optional<Expr> found = requireNonNull(foundIn.get(callee));
            for (int caller : found.isEmpty() ? List.<Integer>of() : callers.getOrDefault(callee, List.of())) {
                if (foundIn.replace(caller, Optional.empty(), found)) {
                    changed.add(caller);
                }
            }
        }
    }

    private Optional<Expr> scan(Expr root, List<Integer> used) {
        Expr found = null;
        Deque<Expr> rest = new ArrayDeque<>(List.of(root));
        while (!rest.isEmpty()) {
            Expr expr = rest.remove();
            if (wanted.test(expr) && found == null) {
                found = expr;
            }
            if (entered.test(expr)) {
                rest.addAll(Exprs.parts(expr));
                if (Exprs.function(expr) >= 0) {
                    used.add(Exprs.function(expr));
                }
            }
        }
        return Optional.ofNullable(found);
    }
}
