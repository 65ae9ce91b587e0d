package dev.quintet.rado.solver.lower;

import dev.quintet.rado.program.Action;
import dev.quintet.rado.program.Draw;
import dev.quintet.rado.program.Node;
import dev.quintet.rado.program.Value;
import dev.quintet.rado.solver.rules.Rule;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;

/** An action at the nodes where the same triggers apply to it, and so the same rules. Thread-safe once it is shared. */
final class Site {
    private final Context context;
    private final Action action;
    private final List<Integer> nodes = new ArrayList<>();

    /** A chest has few possible contents, so after a few models its rules are never worked out again. */
    private final Map<Case, List<Rule>> known = new ConcurrentHashMap<>(2);

    private volatile List<Integer> randomsRead = List.of();

    private record Case(List<Integer> randoms, List<Optional<Value>> values) {}

    Site(Context context, Action action) {
        this.context = context;
        this.action = action;
    }

    List<Integer> nodes() {
        return nodes;
    }

    /** Returns the rules, if they are the same in every model. */
    Optional<List<Rule>> fixedRules(Reserve reserve) {
        Randoms none = Randoms.none();
        List<Rule> rules = lower(none, reserve);
        randomsRead = List.copyOf(none.asked());
        return randomsRead.isEmpty() ? Optional.of(rules) : Optional.empty();
    }

    /** Returns the rules in a model, and keeps them if there is room. */
    List<Rule> rules(Draw draw, Reserve reserve, AtomicInteger room) {
        List<Rule> rules = known.get(caseOf(randomsRead, draw));
        if (rules == null) {
            Randoms randoms = new Randoms(draw.values());
            rules = lower(randoms, reserve);
            randoms.asked().addAll(randomsRead);
            List<Integer> read = List.copyOf(randoms.asked());
            randomsRead = read;
            if (room.get() > 0) {
                room.addAndGet(-1 - read.size());
                known.put(caseOf(read, draw), rules);
            }
        }
        return rules;
    }

    private List<Rule> lower(Randoms randoms, Reserve reserve) {
        Node origin = context.program().nodes().get(nodes.get(0));
        Fuel fuel = reserve.fill();
        try {
            return new Lowering(context, action, origin, randoms, fuel).rules();
        } catch (Intractable intractable) {
            return randoms.lacksAny() ? List.of() : new Footprint(context, action, origin, randoms).rules();
        } finally {
            reserve.takeBack(fuel);
        }
    }

    private static Case caseOf(List<Integer> randoms, Draw draw) {
        List<Optional<Value>> values = new ArrayList<>(randoms.size());
        for (int random : randoms) {
            values.add(draw.values().get(random));
        }
        return new Case(randoms, values);
    }
}
