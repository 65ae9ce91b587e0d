package dev.quintet.rado.solver.search;

import dev.quintet.rado.solver.rules.Rule;

/** A rule used at a node. */
record Move(int node, Rule rule) {
    int destination() {
        return rule.destinationFrom(node);
    }
}
