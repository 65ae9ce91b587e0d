package dev.quintet.rado.trigger;

import dev.quintet.rado.program.Action;
import dev.quintet.rado.program.Area;
import dev.quintet.rado.program.Events;
import dev.quintet.rado.program.Node;
import dev.quintet.rado.program.Program;
import dev.quintet.rado.support.Budget;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Lists enough of a program's events to stand for all. Nodes under the same triggers are alike, and so are the actions
 * of an area that ignore the same triggers.
 */
final class PossibleEvents {
    private final Program program;
    private final Budget budget;
    private final Consumer<Event> check;
    private final List<List<Area>> children = new ArrayList<>();
    private final Map<Integer, Node> nodeOf = new HashMap<>();
    /** For each area, the nearest at or above it that has or cuts a trigger. */
    private final int[] kinds;

    private final Map<Group, List<Action>> groups = new LinkedHashMap<>();

    /** An action that a {@code noinherit} cuts off somewhere is in a group of its own; {@code cut} is otherwise -1. */
    private record Group(int area, Set<Integer> ignored, int cut) {}

    /** One node of each kind, with an action that can link from or to it. */
    private final class Ends {
        final Map<Integer, Crossings.End> byKind = new LinkedHashMap<>();

        Ends add(Stream<Node> nodes, Action action) {
            nodes.forEach(node -> {
                budget.spend(1, action.span());
                byKind.putIfAbsent(kinds[node.area().index()], new Crossings.End(node, action));
            });
            return this;
        }

        Ends add(Indexes nodes, Action action) {
            return add(
                    nodes.isAll() ? program.nodes().stream() : nodes.stream().mapToObj(program.nodes()::get), action);
        }

        List<Crossings.End> list() {
            return List.copyOf(byKind.values());
        }
    }

    PossibleEvents(Program program, Budget budget, Consumer<Event> check) {
        this.program = program;
        this.budget = budget;
        this.check = check;
        this.kinds = new int[program.areas().size()];
        Set<Integer> cut = new HashSet<>();
        for (Area area : program.areas()) {
            children.add(new ArrayList<>(0));
            cut.addAll(area.cutActions());
            if (area.parent() >= 0) {
                children.get(area.parent()).add(area);
                kinds[area.index()] =
                        area.triggers().isEmpty() && area.cutTriggers().isEmpty() ? kinds[area.parent()] : area.index();
            }
        }
        program.nodes().forEach(node -> nodeOf.put(node.area().index(), node));
        for (Action action : program.actions()) {
            Group group =
                    new Group(action.area(), action.ignored(), cut.contains(action.index()) ? action.index() : -1);
            groups.computeIfAbsent(group, key -> new ArrayList<>()).add(action);
        }
    }

    void ofActions() {
        for (List<Action> group : groups.values()) {
            Action action = group.get(0);
            for (Node node : nodesWith(action)) {
                check.accept(new Event(action, node, Optional.empty(), Events.ofAction(program, action, node)));
            }
        }
    }

    /** Links whose start or target may be any node are gathered first, so that those nodes are gone through once. */
    void ofLinks(EffectAnalysis analysis) {
        Crossings crossings = new Crossings(program, budget, check);
        Map<Set<Integer>, Ends> toAnywhere = new LinkedHashMap<>();
        Map<Set<Integer>, Ends> fromAnywhere = new LinkedHashMap<>();
        Set<Set<Integer>> everywhere = new HashSet<>();
        for (List<Action> group : groups.values()) {
            List<Node> nodes = nodesWith(group.get(0));
            Ends targets = new Ends();
            boolean goesAnywhere = false;
            for (Action action : nodes.isEmpty() ? List.<Action>of() : group) {
                Effects effects = analysis.of(action.body());
                Moves moves = effects.unknown() ? Moves.NEVER : effects.moves();
                Ends anywhere = toAnywhere.computeIfAbsent(action.ignored(), key -> new Ends());
                if (!moves.firsts().isAll()) {
                    targets.add(moves.firsts(), action);
                } else if (!goesAnywhere) {
                    goesAnywhere = true;
                    anywhere.add(nodes.stream(), action);
                }
                for (Moves.Hop hop : moves.hops()) {
                    if (hop.to().isAll() && (!hop.from().isAll() || everywhere.add(action.ignored()))) {
                        anywhere.add(hop.from(), action);
                    } else if (!hop.to().isAll() && hop.from().isAll()) {
                        fromAnywhere
                                .computeIfAbsent(action.ignored(), key -> new Ends())
                                .add(hop.to(), action);
                    } else if (!hop.to().isAll()) {
                        crossings.check(
                                new Ends().add(hop.from(), action).list(),
                                new Ends().add(hop.to(), action).list(),
                                true);
                    }
                }
            }
            crossings.check(new Ends().add(nodes.stream(), group.get(0)).list(), targets.list(), false);
        }
        toAnywhere.values().forEach(starts -> crossings.check(starts.list(), allFor(starts), true));
        fromAnywhere.values().forEach(targets -> crossings.check(allFor(targets), targets.list(), false));
    }

    private List<Crossings.End> allFor(Ends others) {
        return others.byKind.isEmpty()
                ? List.of()
                : new Ends().add(Indexes.ALL, others.list().get(0).action()).list();
    }

    /** Returns one node of each kind among those where an action is available. */
    private List<Node> nodesWith(Action action) {
        Map<Integer, Node> byKind = new LinkedHashMap<>();
        Deque<Area> rest = new ArrayDeque<>(List.of(program.areas().get(action.area())));
        while (!rest.isEmpty()) {
            Area area = rest.remove();
            budget.spend(1, action.span());
            if (area.kind() == Area.Kind.NODE) {
                byKind.putIfAbsent(kinds[area.index()], nodeOf.get(area.index()));
            }
            children.get(area.index()).stream()
                    .filter(it -> !it.cutActions().contains(action.index()))
                    .forEach(rest::add);
        }
        return List.copyOf(byKind.values());
    }
}
