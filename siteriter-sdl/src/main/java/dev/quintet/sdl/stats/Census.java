package dev.quintet.sdl.stats;

import dev.quintet.sdl.SiteStats;
import dev.quintet.sdl.SiteStats.Figure;
import dev.quintet.sdl.SiteStats.Start;
import dev.quintet.sdl.rules.RuleGraph;
import dev.quintet.sdl.rules.RuleTable;
import dev.quintet.sdl.syntax.Rule;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Works out a site's figures. They are first found as if every choice were free, which is the truth for a start that
 * meets no selector and a bound for the others. Those are then found again in each of the {@link Worlds}, if the work
 * allows.
 */
public final class Census {
    private static final long MOST_WORLDS = 4096;
    private static final long MOST_WORK = 5_000_000;
    private static final int ARITHMETIC_PER_WORK = 100;

    private final RuleTable table;
    private final Shape free;
    private final int[] starts;
    private final BitSet selected = new BitSet();

    /** The starts' totals in one shape, and what it cost to find them. */
    private record Survey(List<Totals> totals, long work) {}

    private Census(RuleTable table) {
        this.table = table;
        this.free = Shape.of(table);
        this.starts = IntStream.range(0, table.size()).filter(table::isStart).toArray();
        RuleGraph.reachable(table).stream()
                .filter(rule -> table.rule(rule).selector().isPresent()
                        && free.sequences(rule).size() > 1)
                .forEach(selected::set);
    }

    public static SiteStats of(RuleTable table) {
        return new SiteStats(table.size(), new Census(table).starts());
    }

    private List<Start> starts() {
        Survey unselected = survey(free);
        BitSet meetsSelector = meetingSelectors();
        Optional<Worlds> worlds = selected.isEmpty()
                ? Optional.empty()
                : Worlds.of(table, free, selected, Math.min(MOST_WORLDS, MOST_WORK / unselected.work()));
        Optional<List<Totals>> overWorlds = worlds.flatMap(this::surveyAll);
        Optional<AgreeingWays> agreeing = worlds.map(it -> new AgreeingWays(free, Shortest.of(free), it));

        List<Start> found = new ArrayList<>();
        for (int index = 0; index < starts.length; index++) {
            int rule = starts[index];
            Totals bound = unselected.totals().get(index);
            if (!meetsSelector.get(rule)) {
                found.add(start(rule, Totals.exactly(bound.waysSum()), bound, true));
            } else if (overWorlds.isEmpty()) {
                found.add(start(rule, Totals.atMost(bound.waysSum()), bound, false));
            } else {
                Totals totals = overWorlds.get().get(index);
                Figure<BigInteger> ways = agreeing.flatMap(it -> it.of(rule))
                        .map(Totals::exactly)
                        .orElseGet(() -> totals.waysFigure(bound.waysSum()));
                found.add(start(rule, ways, totals, true));
            }
        }
        return found;
    }

    private Survey survey(Shape shape) {
        long[] shortest = Shortest.of(shape);
        Count[] ways = Ways.of(shape, shortest);
        Expected expected = new Expected(shape, shortest);
        List<Totals> totals = Arrays.stream(starts)
                .mapToObj(rule -> Totals.of(ways[rule], shortest[rule], expected.size(rule), expected.isRough(rule)))
                .toList();
        return new Survey(totals, shape.weight() + expected.work() / ARITHMETIC_PER_WORK);
    }

    /** Gives up if the worlds prove harder than the free choices were. */
    private Optional<List<Totals>> surveyAll(Worlds worlds) {
        List<Totals> sums = new ArrayList<>(survey(worlds.shape(0)).totals());
        long work = 0;
        for (int world = 1; world < worlds.count(); world++) {
            Survey survey = survey(worlds.shape(world));
            work += survey.work();
            if (work > MOST_WORK) {
                return Optional.empty();
            }
            for (int index = 0; index < starts.length; index++) {
                sums.set(index, sums.get(index).plus(survey.totals().get(index)));
            }
        }
        return Optional.of(sums);
    }

    private BitSet meetingSelectors() {
        BitSet meeting = new BitSet();
        for (List<Integer> group : Components.of(free)) {
            if (group.stream()
                    .anyMatch(rule ->
                            selected.get(rule) || Arrays.stream(free.uses(rule)).anyMatch(meeting::get))) {
                group.forEach(meeting::set);
            }
        }
        return meeting;
    }

    private Start start(int number, Figure<BigInteger> ways, Totals totals, boolean exact) {
        Rule rule = table.rule(number);
        String name = rule.name().text();
        List<String> keys = new ArrayList<>();
        if (number == RuleTable.DEFAULT_START) {
            keys.add("*");
        }
        if (rule.secondaryStart()) {
            keys.add("/ss/" + name + "/*");
        }
        if (name.equals(RuleTable.ROBOTS_RULE)) {
            keys.add("/robots.txt");
        }
        return new Start(name, keys, ways, totals.shortestFigure(exact), totals.expectedFigure(exact));
    }
}
