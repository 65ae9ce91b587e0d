package dev.quintet.rado.trigger;

import dev.quintet.diagnostics.Span;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;

/**
 * The links that running an action can take.
 *
 * @param firsts the targets of links that can start where the action does
 * @param targets the targets of all its links
 * @param hops the links that can start at an earlier link's target
 * @param stays whether it can finish without a link
 * @param written one {@code link} step among them, unless all come from the model
 */
record Moves(Indexes firsts, Indexes targets, Set<Hop> hops, boolean stays, Optional<Span> written) {
    /** Those of what never runs, or never finishes. */
    static final Moves NEVER = new Moves(Indexes.NONE, Indexes.NONE, Set.of(), false, Optional.empty());

    static final Moves STAY = new Moves(Indexes.NONE, Indexes.NONE, Set.of(), true, Optional.empty());
    static final Moves ANY =
            new Moves(Indexes.ALL, Indexes.ALL, Set.of(new Hop(Indexes.ALL, Indexes.ALL)), true, Optional.empty());

    record Hop(Indexes from, Indexes to) {}

    static Moves to(Indexes target, Span link) {
        return new Moves(target, target, Set.of(), false, Optional.of(link));
    }

    Moves or(Moves other) {
        return combine(other, firsts.union(other.firsts), stays || other.stays, Set.of());
    }

    Moves then(Moves next) {
        Set<Hop> between =
                targets.isEmpty() || next.targets.isEmpty() ? Set.of() : Set.of(new Hop(targets, next.targets));
        return combine(next, stays ? firsts.union(next.firsts) : firsts, stays && next.stays, between);
    }

    private Moves combine(Moves other, Indexes allFirsts, boolean canStay, Set<Hop> between) {
        Set<Hop> all = hops;
        if (!other.hops.isEmpty() || !between.isEmpty()) {
            all = new LinkedHashSet<>(hops);
            all.addAll(other.hops);
            all.addAll(between);
        }
        return new Moves(allFirsts, targets.union(other.targets), all, canStay, written.or(other::written));
    }
}
