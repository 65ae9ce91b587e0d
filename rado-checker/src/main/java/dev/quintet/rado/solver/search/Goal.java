package dev.quintet.rado.solver.search;

import dev.quintet.rado.solver.rules.Ending;
import dev.quintet.rado.solver.rules.Rule;

/** What a search looks for. Each goal wants a panic too, so that no reduction can hide one. */
public interface Goal {
    Goal VICTORY = rule -> rule.ending() == Ending.VICTORY || rule.ending() == Ending.PANIC;
    Goal PANIC = rule -> rule.ending() == Ending.PANIC;

    static Goal arrivalAt(int node) {
        return rule -> rule.destination() == node || rule.ending() == Ending.PANIC;
    }

    /** Tells whether using the rule is of interest. */
    boolean wants(Rule rule);

    /** Tells whether using the rule is of interest when its action succeeds. */
    default boolean wantsSuccess(Rule rule) {
        return false;
    }

    /** Hears that the player can use a rule, and tells whether that ends the search. */
    default boolean meet(Rule rule, boolean succeeds) {
        return wants(rule);
    }
}
