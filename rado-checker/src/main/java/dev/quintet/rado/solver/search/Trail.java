package dev.quintet.rado.solver.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The real choices that led to a state, last first. The gains and walks between them are worked out again on demand. */
final class Trail {
    private final @Nullable Trail earlier;
    final Move choice;

    /** The slots that were retired just before the choice. */
    private final int[] retired;

    Trail(@Nullable Trail earlier, Move choice, int[] retired) {
        this.earlier = earlier;
        this.choice = choice;
        this.retired = retired;
    }

    /** Does to a state what the search did, and returns the node where that leaves the player. */
    int makeChoice(Machine machine) {
        for (int slot : retired) {
            machine.retire(slot);
        }
        machine.apply(choice.rule(), slot -> {});
        return choice.destination();
    }

    static List<Trail> inOrder(@Nullable Trail last) {
        List<Trail> all = new ArrayList<>();
        for (Trail trail = last; trail != null; trail = trail.earlier) {
            all.add(trail);
        }
        Collections.reverse(all);
        return all;
    }
}
