package dev.quintet.rado.solver.stuck;

import dev.quintet.diagnostics.DiagnosticException;
import dev.quintet.rado.solver.rules.Ending;
import dev.quintet.rado.solver.rules.Rule;
import dev.quintet.rado.solver.search.Goal;
import dev.quintet.rado.solver.search.Lookahead;
import dev.quintet.rado.solver.search.Machine;
import dev.quintet.rado.solver.term.Range;
import dev.quintet.rado.solver.term.Snapshot;
import dev.quintet.rado.solver.term.Term;
import dev.quintet.rado.solver.term.Terms;
import dev.quintet.rado.solver.term.Valuation;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The game as a graph whose <em>positions</em> are a node with a value of the hard part of the state. What remains
 * is a game in which more is always better. The graph has every position that the player can get to, and may have more.
 */
final class Positions {
    static final int START = 0;

    private static final int POSITION_BYTES = 200;
    private static final int EDGE_BYTES = 80;

    private final Machine machine;
    private final Valuation values;
    private final Split split;
    private final Amounts amounts;
    private final Residuals residuals;
    private final Lifetimes lifetimes;
    private final Lookahead lookahead;
    private final List<Position> positions = new ArrayList<>();
    private final Map<Position, Integer> numbers = new HashMap<>();
    private final List<List<Edge>> edgesFrom = new ArrayList<>();
    private final BitSet afterChoice = new BitSet();
    private int edgeCount;

    record Position(int node, Snapshot hard) {}

    Positions(Machine machine, Split split, Amounts amounts, Position start) {
        this.machine = machine;
        this.values = machine.values();
        this.split = split;
        this.amounts = amounts;
        residuals = new Residuals(machine, split);
        lifetimes = new Lifetimes(machine, split);
        lookahead = new Lookahead(machine);
        number(start, false);
    }

    /** Works out the edges of so many positions, nearest first, and tells whether that is all of them. */
    boolean grow(long size) {
        while (edgesFrom.size() < Math.min(size, positions.size())) {
            edgesFrom.add(expand(edgesFrom.size()));
        }
        return edgesFrom.size() == positions.size();
    }

    int size() {
        return positions.size();
    }

    Position get(int position) {
        return positions.get(position);
    }

    boolean isExpanded(int position) {
        return position < edgesFrom.size();
    }

    List<Edge> edgesFrom(int position) {
        return isExpanded(position) ? edgesFrom.get(position) : List.of();
    }

    private List<Edge> expand(int from) {
        Position position = positions.get(from);
        values.restore(position.hard());
        // A lost position needs no edges, so what the player can still do there never has to be listed.
        if (afterChoice.get(from) && isLost(position.node())) {
            return List.of();
        }
        List<Edge> edges = new ArrayList<>();
        for (int id : machine.board().rulesAt(position.node())) {
            machine.allowance().work(2);
            if (machine.stakes().isRelevant(id)) {
                addEdge(from, machine.board().rule(id), edges);
            }
        }
        machine.allowance().memory((long) EDGE_BYTES * edges.size());
        return List.copyOf(edges);
    }

    private void addEdge(int from, Rule offered, List<Edge> edges) {
        Position position = positions.get(from);
        Term guard = residuals.guard(offered);
        if (!amounts.allow(guard)) {
            return;
        }
        Rule rule;
        try {
            rule = machine.resolve(position.node(), offered);
        } catch (DiagnosticException stopped) {
            if (stopped.diagnostics().get(0).code().startsWith("limit/")) {
                throw stopped;
            }
            return; // No play gets here, since none panics.
        }
        if (rule.ending() == Ending.VICTORY) {
            edges.add(new Edge(edgeCount++, from, Edge.VICTORY, rule.action(), guard, List.of()));
        } else if (!rule.ends()) {
            List<Gain> gains = residuals.gains(rule);
            int to = target(position, rule);
            if (to != from || !gains.isEmpty()) {
                edges.add(new Edge(edgeCount++, from, to, rule.action(), guard, gains));
            }
        }
    }

    private int target(Position from, Rule rule) {
        int node = rule.destinationFrom(from.node());
        boolean isOneWay = lifetimes.isOneWay(from.node(), node);
        if (rule.changes().isEmpty() && !isOneWay) {
            return number(new Position(node, from.hard()), false);
        }
        machine.apply(rule, change -> split.isHard(rule, change), slot -> {});
        lifetimes.retireBetween(from.node(), node);
        Snapshot hard = values.snapshot();
        values.restore(from.hard());
        return number(new Position(node, hard), isOneWay || !hard.equals(from.hard()));
    }

    private int number(Position position, boolean followsChoice) {
        return numbers.computeIfAbsent(position, added -> {
            machine.allowance().state(POSITION_BYTES + added.hard().claimBytes());
            afterChoice.set(positions.size(), followsChoice);
            positions.add(added);
            return positions.size() - 1;
        });
    }

    private boolean isLost(int node) {
        return lookahead.ifAffordable(false, easier -> {
            easier.run(node, this::withAnyGains);
            return !easier.leavesHopeFor(Goal.VICTORY);
        });
    }

    private Range withAnyGains(int slot) {
        if (!split.isSoft(slot)) {
            return Range.of(values.get(slot));
        }
        return split.whole(slot, values.get(slot), Terms.slot(slot)).range(amounts);
    }
}
