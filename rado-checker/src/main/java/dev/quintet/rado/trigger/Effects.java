package dev.quintet.rado.trigger;

/**
 * What running an action, or evaluating an expression, can do.
 *
 * @param ends whether it holds {@code victory} or {@code failure}
 * @param unknown whether it needs a configuration variable that has no value, so that nothing can be said
 */
record Effects(Indexes reads, Indexes writes, boolean ends, boolean canFail, boolean unknown, Moves moves) {
    /** Those of what never runs: the least of all, from which a recursion is worked out. */
    static final Effects NEVER = moving(Moves.NEVER);

    static final Effects NONE = moving(Moves.STAY);
    static final Effects ENDING = new Effects(Indexes.NONE, Indexes.NONE, true, false, false, Moves.STAY);
    static final Effects FAILING = new Effects(Indexes.NONE, Indexes.NONE, false, true, false, Moves.STAY);
    static final Effects UNKNOWN = new Effects(Indexes.NONE, Indexes.NONE, false, false, true, Moves.STAY);
    static final Effects ANYTHING = new Effects(Indexes.ALL, Indexes.ALL, true, true, false, Moves.ANY);

    static Effects reading(Indexes variables) {
        return new Effects(variables, Indexes.NONE, false, false, false, Moves.STAY);
    }

    static Effects writing(Indexes variables) {
        return new Effects(Indexes.NONE, variables, false, false, false, Moves.STAY);
    }

    static Effects moving(Moves moves) {
        return new Effects(Indexes.NONE, Indexes.NONE, false, false, false, moves);
    }

    boolean alters() {
        return ends || !writes.isEmpty();
    }

    /** Returns a measure of what it costs to combine this with others. */
    int size() {
        return reads.size()
                + writes.size()
                + moves.targets().size() * (1 + moves.hops().size());
    }

    Effects or(Effects other) {
        return combine(other, moves.or(other.moves));
    }

    Effects then(Effects next) {
        return combine(next, moves.then(next.moves));
    }

    /** A {@code sub} goes on after a failure, which may come before any link. */
    Effects inSub() {
        return new Effects(reads, writes, ends, false, unknown, moves.or(Moves.STAY));
    }

    private Effects combine(Effects other, Moves both) {
        return new Effects(
                reads.union(other.reads),
                writes.union(other.writes),
                ends || other.ends,
                canFail || other.canFail,
                unknown || other.unknown,
                both);
    }
}
