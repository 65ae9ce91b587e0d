package dev.quintet.rado.solver;

import dev.quintet.diagnostics.Span;
import dev.quintet.rado.program.Action;
import dev.quintet.rado.program.Node;
import dev.quintet.rado.program.Program;
import dev.quintet.rado.solver.lower.Signpost;
import dev.quintet.rado.solver.lower.Signpost.Demand;
import dev.quintet.rado.solver.lower.Signposts;
import dev.quintet.rado.solver.rules.Board;
import dev.quintet.rado.solver.rules.Change;
import dev.quintet.rado.solver.rules.Rule;
import dev.quintet.rado.solver.search.Buckets;
import dev.quintet.rado.solver.search.IntSet;
import dev.quintet.rado.solver.search.Survey;
import dev.quintet.rado.solver.term.Bounds;
import dev.quintet.rado.solver.term.Read;
import dev.quintet.rado.solver.term.Sense;
import dev.quintet.rado.solver.term.Terms;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Finds the requirements at the edge of what is in reach that keep the player from a node. */
public final class Barriers {
    private final Program program;
    private final Board board;
    private final Survey survey;
    private final Bounds attainable;
    private final List<List<Signpost>> signposts;
    private final List<Barrier> found = new ArrayList<>();
    private final int slotCount;
    private final IntSet wantedSlots;
    private final BitSet wantedLower = new BitSet();
    private final IntSet beyond;
    private final IntSet blamedProviders;

    /**
     * A requirement that an action at a node in reach does not get past.
     *
     * @param to where the action would lead; nothing if it would instead set what another barrier asks for
     */
    public record Barrier(Node at, Action action, Optional<Node> to, Span requirement) {}

    /** Takes what is in reach, and bounds on the states in reach. */
    Barriers(Program program, Board board, Signposts reader, Survey survey, Bounds attainable, int slotCount) {
        this.program = program;
        this.board = board;
        this.survey = survey;
        this.attainable = attainable;
        this.slotCount = slotCount;
        wantedSlots = new IntSet(slotCount);
        beyond = new IntSet(program.nodes().size());
        blamedProviders = new IntSet(program.actions().size());
        signposts = program.nodes().stream().map(reader::at).toList();
    }

    /**
     * Returns the barriers on the ways to a node, nearest to it first. Then come those that keep the player from
     * setting what they test, and so on.
     */
    List<Barrier> before(int target) {
        Buckets sources = sourcesOfLinks();
        Buckets providers = providersOfSlots();
        beyond.add(target);
        int nodesDone = 0;
        int slotsDone = 0;
        while (nodesDone < beyond.size() || slotsDone < wantedSlots.size()) {
            if (nodesDone < beyond.size()) {
                int to = beyond.get(nodesDone++);
                sources.forEach(to, from -> ifInReach(from, () -> blameLinks(from, to)));
            } else {
                int slot = wantedSlots.get(slotsDone++);
                providers.forEach(slot, node -> ifInReach(node, () -> blameProviders(node, slot)));
            }
        }
        return List.copyOf(found);
    }

    private void ifInReach(int node, Runnable blame) {
        if (survey.nodes().get(node)) {
            blame.run();
        } else {
            beyond.add(node);
        }
    }

    private Buckets sourcesOfLinks() {
        Buckets sources = new Buckets(signposts.size());
        for (int node = signposts.size() - 1; node >= 0; node--) {
            int from = node;
            signposts.get(node).stream()
                    .flatMap(signpost -> signpost.links().stream())
                    .mapToInt(Signpost.Link::to)
                    .distinct()
                    .forEach(to -> sources.add(to, from));
        }
        return sources;
    }

    /** Returns, for each slot, the nodes with an action that would write it but never succeeds. */
    private Buckets providersOfSlots() {
        Buckets providers = new Buckets(slotCount);
        for (int node = signposts.size() - 1; node >= 0; node--) {
            int at = node;
            unusedRules(node)
                    .flatMap(rule -> rule.changes().stream())
                    .mapToInt(Change::slot)
                    .distinct()
                    .forEach(slot -> providers.add(slot, at));
        }
        return providers;
    }

    private Stream<Rule> unusedRules(int node) {
        return Arrays.stream(board.rulesAt(node))
                .mapToObj(board::rule)
                .filter(rule -> !survey.actions().get(rule.action()));
    }

    private void blameLinks(int from, int to) {
        for (Signpost signpost : signposts.get(from)) {
            for (Signpost.Link link : signpost.links()) {
                if (link.to() == to) {
                    blame(from, signpost.action(), Optional.of(program.nodes().get(to)), link.demands());
                }
            }
        }
    }

    private void blameProviders(int node, int slot) {
        BitSet actions = new BitSet();
        unusedRules(node)
                .filter(rule -> !rule.moves() && rule.changes().stream().anyMatch(change -> helps(change, slot)))
                .forEach(rule -> actions.set(rule.action()));
        for (Signpost signpost : signposts.get(node)) {
            int action = signpost.action().index();
            if (actions.get(action) && blamedProviders.add(action)) {
                blame(node, signpost.action(), Optional.empty(), signpost.demands());
            }
        }
    }

    /** Spending a key is no way to get one. */
    private boolean helps(Change change, int slot) {
        return change.slot() == slot
                && (change.kind() != Change.Kind.ADD || change.amount() > 0 || wantedLower.get(slot));
    }

    /** Names the demands that can never be met or, if each could be on its own, all that might not be. */
    private void blame(int node, Action action, Optional<Node> to, List<Demand> demands) {
        List<Demand> culprits = demands.stream()
                .filter(it -> it.condition().range(attainable).high() <= 0)
                .toList();
        if (culprits.isEmpty()) {
            culprits = demands.stream()
                    .filter(it -> !it.condition().equals(Terms.TRUE))
                    .toList();
        }
        Set<Span> named = new HashSet<>();
        for (Demand demand : culprits) {
            if (named.add(demand.span())) {
                found.add(new Barrier(program.nodes().get(node), action, to, demand.span()));
            }
            for (Read read : demand.condition().reads()) {
                wantedSlots.add(read.slot());
                if (read.sense() != Sense.RISING) {
                    wantedLower.set(read.slot());
                }
            }
        }
        if (culprits.isEmpty()) {
            found.add(new Barrier(program.nodes().get(node), action, to, action.span()));
        }
    }
}
