package dev.quintet.rauzy.model;

import dev.quintet.rauzy.limit.Budget;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Picks out the repeats that lead to some parts, by climbing from those parts. For a rare name in a holder of many
 * instances, this saves looking behind each of them.
 */
final class Climb {
    // A step of the climb takes about as long as a look behind this many repeats.
    private static final int REPEATS_PER_STEP = 8;

    private Climb() {}

    /** Narrows a run of a holder's repeats, or returns it whole as soon as that is the cheaper way. */
    static List<Part> narrow(List<Part> repeats, Body holder, List<Part> targets, Budget steps) {
        int allowance = repeats.size() / REPEATS_PER_STEP;
        if (allowance == 0 || within(holder, targets).size() > allowance) {
            return repeats;
        }
        List<Part> reached = new ArrayList<>(within(holder, targets));
        List<Part> leading = new ArrayList<>();
        Set<Body> climbed = new HashSet<>();
        for (int i = 0; i < reached.size(); i++) {
            for (Part above = reached.get(i).repeatedAbove;
                    above != null && mayBeBelow(holder, above.body()) && climbed.add(above.body());
                    above = above.repeatedAbove) {
                List<Part> more = within(holder, above.body().repeats);
                if (climbed.size() + reached.size() + more.size() > allowance) {
                    return repeats;
                }
                steps.spend(REPEATS_PER_STEP * (1L + more.size()));
                reached.addAll(more);
                leading.addAll(more);
            }
        }
        leading.sort(Comparator.comparingInt(part -> part.position));
        return Positions.between(leading, repeats.get(0).position, repeats.get(repeats.size() - 1).position + 1);
    }

    private static List<Part> within(Body holder, List<Part> parts) {
        return Positions.between(parts, holder.lowestReached, holder.end);
    }

    /** All that a holder reaches was laid out before it or inside it. */
    private static boolean mayBeBelow(Body holder, Body body) {
        return body.end <= holder.first || body.first > holder.first;
    }
}
