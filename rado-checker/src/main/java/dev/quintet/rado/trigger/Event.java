package dev.quintet.rado.trigger;

import static dev.quintet.diagnostics.Wording.quote;

import dev.quintet.rado.program.Action;
import dev.quintet.rado.program.Node;
import dev.quintet.rado.program.Trigger;
import java.util.List;
import java.util.Optional;

/** An action at a node, or with a target one of its links, and the triggers that apply to it. */
record Event(Action action, Node at, Optional<Node> target, List<Trigger> triggers) {
    String described() {
        return quote(action.path())
                + target.map(to -> " links from " + quote(at.path()) + " to " + quote(to.path()))
                        .orElseGet(() -> " is performed at " + quote(at.path()));
    }
}
