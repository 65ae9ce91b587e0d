package dev.quintet.rado.program;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;

/** Puts the triggers of one event in an order that {@link Trigger#precedes} allows. */
public final class TriggerOrder {
    private static final Comparator<Trigger> BY_DEFAULT = Comparator.comparing((Trigger it) -> !it.onlyRequires())
            .thenComparing(Trigger::on)
            .thenComparingInt(Trigger::index);

    private TriggerOrder() {}

    /** Leaves out the triggers that are in a ring, and those that would have to wait for one. */
    public static List<Trigger> sort(List<Trigger> event) {
        List<Trigger> triggers = event.stream().sorted(BY_DEFAULT).toList();
        if (triggers.stream().allMatch(trigger -> trigger.before().isEmpty())) {
            return triggers;
        }
        int[] waitsFor = new int[triggers.size()];
        Queue<Integer> ready = new PriorityQueue<>();
        for (int i = 0; i < waitsFor.length; i++) {
            for (Trigger other : triggers) {
                waitsFor[i] += other.precedes(triggers.get(i)) ? 1 : 0;
            }
            if (waitsFor[i] == 0) {
                ready.add(i);
            }
        }
        List<Trigger> sorted = new ArrayList<>();
        while (!ready.isEmpty()) {
            Trigger next = triggers.get(ready.remove());
            sorted.add(next);
            for (int i = 0; i < waitsFor.length; i++) {
                if (next.precedes(triggers.get(i)) && --waitsFor[i] == 0) {
                    ready.add(i);
                }
            }
        }
        return sorted;
    }
}
