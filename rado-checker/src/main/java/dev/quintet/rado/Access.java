package dev.quintet.rado;

import dev.quintet.diagnostics.DiagnosticException;
import dev.quintet.diagnostics.Span;
import dev.quintet.rado.program.Node;
import dev.quintet.rado.solver.Barriers;
import dev.quintet.rado.solver.Narrator;
import dev.quintet.rado.solver.Queries.Finding;
import java.util.List;
import java.util.Optional;

/** Whether the player can get to a node: how, or why not. Immutable. */
public final class Access {
    private final Node target;
    private final Finding finding;
    private final List<Barriers.Barrier> barriers;
    private final Narrator narrator;

    /** The answer. */
    public enum Verdict {
        /** Some sequence of actions leads to the node. */
        REACHABLE,
        /** None does. */
        UNREACHABLE,
        /** The search passed its limit. */
        UNKNOWN
    }

    /**
     * A requirement at the edge of what is in reach.
     *
     * @param at the path of a node in reach
     * @param action the path of an action there
     * @param to the path of the node, on a way to the target, that the action would lead to; nothing if the action
     *     would instead set a variable that another barrier tests
     * @param requirement the {@code require} or the condition that stops it, which may be in a trigger
     */
    public record Barrier(String at, String action, Optional<String> to, Span requirement) {}

    Access(Node target, Finding finding, List<Barriers.Barrier> barriers, Narrator narrator) {
        this.target = target;
        this.finding = finding;
        this.barriers = barriers;
        this.narrator = narrator;
    }

    /** Returns the answer. */
    public Verdict verdict() {
        return finding.choose(Verdict.REACHABLE, Verdict.UNREACHABLE, Verdict.UNKNOWN);
    }

    /**
     * Works out the paths of actions that lead to the node, if it is reachable.
     *
     * @throws DiagnosticException if they pass the limit on output
     */
    public List<String> steps() {
        return finding.play().map(narrator::steps).orElse(List.of());
    }

    /** Returns what bars the way to an unreachable node, nearest to it first; nothing if no link leads that way. */
    public List<Barrier> barriers() {
        return barriers.stream()
                .map(it ->
                        new Barrier(it.at().path(), it.action().path(), it.to().map(Node::path), it.requirement()))
                .toList();
    }

    /**
     * Returns the answer for people.
     *
     * @throws DiagnosticException if it passes the limit on output
     */
    public String text() {
        String name = narrator.name(target) + " [" + target.path() + "]";
        String verdict = finding.choose(
                "Reachable: the player can get to " + name + " like this.",
                "Unreachable: " + name + " is out of reach"
                        + (barriers.isEmpty() ? ", since no chain of links leads there from a node in reach." : "."),
                "Unknown: the search for " + name + " reached its limit.");
        return narrator.report(verdict, finding) + narrator.barriers(barriers);
    }
}
