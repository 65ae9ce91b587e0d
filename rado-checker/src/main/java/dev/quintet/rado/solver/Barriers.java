package dev.quintet.rado.solver;

import dev.quintet.diagnostics.Span;
import dev.quintet.rado.program.Action;
import dev.quintet.rado.program.Node;
import dev.quintet.rado.program.Program;
import dev.quintet.rado.solver.lower.Signpost;
import dev.quintet.rado.solver.lower.Signpost.Demand;
import dev.quintet.rado.solver.lower.Signposts;
import dev.quintet.rado.solver.rules.Board;
import dev.quintet.rado.solver.rules.Rule;
import dev.quintet.rado.solver.search.Buckets;
import dev.quintet.rado.solver.search.IntSet;
import dev.quintet.rado.solver.search.Survey;
import dev.quintet.rado.solver.term.Bounds;
import dev.quintet.rado.solver.term.Terms;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/** Finds the requirements at the edge of what is in reach that keep the player from a node. */
public final class Barriers {
    private final Program program;
    private final Board board;
    private final Survey survey;
    private final Bounds attainable;
    private final List<List<Signpost>> signposts;
    private final List<Barrier> found = new ArrayList<>();
    private final BitSet wantedSlots = new BitSet();

    /**
     * A requirement that an action at a node in reach does not get past.
     *
     * @param to where the action would lead; nothing if it would instead set what another barrier asks for
     */
    public record Barrier(Node at, Action action, Optional<Node> to, Span requirement) {}

    /** Takes what is in reach, and bounds on the states in reach. */
    Barriers(Program program, Board board, Signposts reader, Survey survey, Bounds attainable) {
        this.program = program;
        this.board = board;
        this.survey = survey;
        this.attainable = attainable;
        signposts = program.nodes().stream().map(reader::at).toList();
    }

    /** Returns the barriers on the ways to a node, those nearest to it first, and then those behind them. */
    List<Barrier> before(int target) {
        Buckets sources = new Buckets(signposts.size());
        for (int node = signposts.size() - 1; node >= 0; node--) {
            int from = node;
            signposts.get(node).stream()
                    .flatMap(signpost -> signpost.links().stream())
                    .mapToInt(Signpost.Link::to)
                    .distinct()
                    .forEach(to -> sources.add(to, from));
        }
        IntSet beyond = new IntSet(signposts.size());
        beyond.add(target);
        for (int i = 0; i < beyond.size(); i++) {
            int to = beyond.get(i);
            sources.forEach(to, from -> {
                if (survey.nodes().get(from)) {
                    blameLinks(from, to);
                } else {
                    beyond.add(from);
                }
            });
        }
        blameProviders();
        return found.stream().distinct().toList();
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

    /** A door that stays shut is often explained by a lock that cannot be opened. */
    private void blameProviders() {
        BitSet slots = (BitSet) wantedSlots.clone();
        BitSet done = (BitSet) survey.actions().clone();
        survey.nodes().stream().forEach(node -> {
            for (int id : board.rulesAt(node)) {
                Rule rule = board.rule(id);
                if (!done.get(rule.action())
                        && !rule.moves()
                        && rule.changes().stream().anyMatch(change -> slots.get(change.slot()))) {
                    done.set(rule.action());
                    signposts.get(node).stream()
                            .filter(it -> it.action().index() == rule.action())
                            .forEach(it -> blame(node, it.action(), Optional.empty(), it.demands()));
                }
            }
        });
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
        for (Demand demand : culprits) {
            found.add(new Barrier(program.nodes().get(node), action, to, demand.span()));
            for (int slot : demand.condition().slots()) {
                wantedSlots.set(slot);
            }
        }
        if (culprits.isEmpty()) {
            found.add(new Barrier(program.nodes().get(node), action, to, action.span()));
        }
    }
}
