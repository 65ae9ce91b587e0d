package dev.quintet.rauzy.expand;

import dev.quintet.rauzy.limit.Budget;
import dev.quintet.rauzy.model.Body;
import dev.quintet.rauzy.model.Part;
import dev.quintet.rauzy.model.Route;
import java.util.List;

/** Which objects an expansion keeps. It always keeps the root, and the ancestors of whatever it keeps. */
public sealed interface Selection permits Selection.ToDepth, Matching {
    Selection ALL = new ToDepth(Integer.MAX_VALUE);

    /** Returns the parts that are kept of a kept holder at a depth. */
    List<Part> parts(Body holder, int depth);

    /** Returns how many steps of a route from a holder at a depth lead through kept objects. */
    int keptLength(Route route, int depth, Budget steps);

    /** Keeps objects down to a depth, where the root is at 0. */
    record ToDepth(int deepest) implements Selection {
        @Override
        public List<Part> parts(Body holder, int depth) {
            return depth < deepest ? holder.parts() : List.of();
        }

        @Override
        public int keptLength(Route route, int depth, Budget steps) {
            return Math.min(route.length(), deepest - depth);
        }
    }
}
