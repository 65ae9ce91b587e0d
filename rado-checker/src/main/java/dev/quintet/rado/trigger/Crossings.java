package dev.quintet.rado.trigger;

import dev.quintet.rado.program.Action;
import dev.quintet.rado.program.Area;
import dev.quintet.rado.program.Events;
import dev.quintet.rado.program.Node;
import dev.quintet.rado.program.Program;
import dev.quintet.rado.program.Trigger;
import dev.quintet.rado.support.Budget;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/**
 * Checks the links from each of some nodes to each of others, without trying every pair.
 *
 * <p>A link has two sides: the {@code exit} triggers up to the innermost area that holds both nodes, and the
 * {@code enter} triggers down from it. Triggers of different sides are always ordered, so each side needs to meet only
 * one of all the opposite sides that would order it in the same way.
 */
final class Crossings {
    private final Program program;
    private final Budget budget;
    private final Consumer<Event> check;
    private final Set<Integer> orderedAcross = new HashSet<>();

    /** A node at one end of a link, and an action that makes the link. */
    record End(Node node, Action action) {}

    /** The way between an end and a shared area, which it enters or leaves through one of that area's children. */
    private record Side(End end, int shared, int child, Influence influence) {}

    /**
     * All that one side's triggers mean for the order of the other's.
     *
     * @param inverted whether a {@code before} puts one that alters ahead of one that does not
     * @param exactly the triggers, if a {@code before} or {@code after} ties any of them to the opposite kind
     */
    private record Influence(boolean requires, boolean alters, boolean inverted, Set<Integer> exactly) {}

    Crossings(Program program, Budget budget, Consumer<Event> check) {
        this.program = program;
        this.budget = budget;
        this.check = check;
        for (Trigger trigger : program.triggers()) {
            for (int later : trigger.before()) {
                if (program.triggers().get(later).on() != trigger.on()) {
                    orderedAcross.addAll(List.of(trigger.index(), later));
                }
            }
        }
    }

    /** All the actions ignore the same triggers. Those at one end, the start or not, are the ones to name. */
    void check(List<End> starts, List<End> targets, boolean namedAtStart) {
        BiConsumer<End, End> link = (from, to) -> {
            Action action = (namedAtStart ? from : to).action();
            check.accept(new Event(
                    action,
                    from.node(),
                    Optional.of(to.node()),
                    Events.ofLink(program, action, from.node(), to.node())));
        };
        if (Math.min(starts.size(), targets.size()) <= 2) {
            starts.forEach(from -> targets.forEach(to -> link.accept(from, to)));
        } else {
            List<Side> exits = sides(starts, Trigger.On.EXIT);
            List<Side> entries = sides(targets, Trigger.On.ENTER);
            meet(exits, entries, link);
            meet(entries, exits, (to, from) -> link.accept(from, to));
        }
    }

    /** Two examples through different children are enough for one to differ from any side's own. */
    private static void meet(List<Side> sides, List<Side> opposites, BiConsumer<End, End> link) {
        Map<Integer, Map<Influence, List<Side>>> examples = new HashMap<>();
        for (Side opposite : opposites) {
            List<Side> alike = examples.computeIfAbsent(opposite.shared(), key -> new LinkedHashMap<>())
                    .computeIfAbsent(opposite.influence(), key -> new ArrayList<>());
            if (alike.isEmpty() || (alike.size() == 1 && alike.get(0).child() != opposite.child())) {
                alike.add(opposite);
            }
        }
        for (Side side : sides) {
            for (List<Side> alike :
                    examples.getOrDefault(side.shared(), Map.of()).values()) {
                alike.stream()
                        .filter(it -> it.child() != side.child())
                        .findFirst()
                        .ifPresent(it -> link.accept(side.end(), it.end()));
            }
        }
    }

    private List<Side> sides(List<End> ends, Trigger.On on) {
        List<Side> sides = new ArrayList<>();
        for (End end : ends) {
            List<Area> way = program.around(end.node());
            for (int i = 1; i < way.size(); i++) {
                List<Trigger> triggers = Events.along(program, end.action(), way.subList(i, way.size()), on);
                budget.spend(way.size() + triggers.size(), end.action().span());
                sides.add(new Side(end, way.get(i - 1).index(), way.get(i).index(), influenceOf(triggers)));
            }
        }
        return sides;
    }

    private Influence influenceOf(List<Trigger> triggers) {
        Set<Integer> requiring = triggers.stream()
                .filter(Trigger::onlyRequires)
                .map(Trigger::index)
                .collect(Collectors.toSet());
        boolean inverted =
                triggers.stream().anyMatch(it -> !it.onlyRequires() && !Collections.disjoint(requiring, it.before()));
        boolean tied = triggers.stream().anyMatch(it -> orderedAcross.contains(it.index()));
        Set<Integer> exactly = tied ? triggers.stream().map(Trigger::index).collect(Collectors.toSet()) : Set.of();
        return new Influence(!requiring.isEmpty(), requiring.size() < triggers.size(), inverted, exactly);
    }
}
