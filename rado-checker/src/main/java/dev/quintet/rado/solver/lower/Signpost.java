package dev.quintet.rado.solver.lower;

import dev.quintet.diagnostics.Span;
import dev.quintet.rado.program.Action;
import dev.quintet.rado.solver.term.Term;
import java.util.List;

/**
 * What an action at a node asks for, as the source has it, and where it would lead if all of that were granted.
 *
 * @param links the links that it may come to
 * @param demands all that it asks for, to its end
 */
public record Signpost(Action action, List<Link> links, List<Demand> demands) {
    /** A link to a node, with what is asked for before it. */
    public record Link(int to, List<Demand> demands) {}

    /** A {@code require}, or the condition of a branch. */
    public record Demand(Span span, Term condition) {}
}
