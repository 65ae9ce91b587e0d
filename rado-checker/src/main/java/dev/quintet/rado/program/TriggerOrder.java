package dev.quintet.rado.program;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.IntStream;

/**
 * The order that {@link Trigger#precedes} gives the triggers of one event. The two implicit rules sort them into ranks.
 * Unless a statement goes against those, no chain leaves a rank and comes back, so only the statements need following.
 */
public final class TriggerOrder {
    private static final Comparator<Trigger> BY_RANK =
            Comparator.comparing((Trigger it) -> !it.onlyRequires()).thenComparing(Trigger::on);

    private final List<Trigger> triggers;
    private final Map<Integer, Integer> places = new HashMap<>();
    private final boolean ranked;

    public TriggerOrder(List<Trigger> event) {
        this.triggers = byDefault(event);
        triggers.forEach(trigger -> places.put(trigger.index(), places.size()));
        this.ranked = triggers.stream()
                .allMatch(trigger -> stated(trigger).allMatch(it -> BY_RANK.compare(trigger, triggers.get(it)) <= 0));
    }

    /** Puts triggers that hold no ring in an order that the rules allow. */
    public static List<Trigger> sort(List<Trigger> event) {
        return event.stream().allMatch(it -> it.before().isEmpty())
                ? byDefault(event)
                : new TriggerOrder(event).sorted();
    }

    /** Tells whether no statement goes against the ranks. If one does, every pair of triggers has to be compared. */
    public boolean isRanked() {
        return ranked;
    }

    /** Returns triggers that one precedes: enough of them for every ring, and for every chain within a rank. */
    public List<Trigger> after(Trigger trigger) {
        return placesAfter(trigger).mapToObj(triggers::get).toList();
    }

    /** Leaves some triggers out if there is a ring. */
    public List<Trigger> sorted() {
        int[] waitsFor = new int[triggers.size()];
        triggers.forEach(trigger -> placesAfter(trigger).forEach(place -> waitsFor[place]++));
        Queue<Integer> ready = new PriorityQueue<>();
        IntStream.range(0, waitsFor.length)
                .filter(place -> waitsFor[place] == 0)
                .forEach(ready::add);
        List<Trigger> sorted = new ArrayList<>();
        while (!ready.isEmpty()) {
            Trigger next = triggers.get(ready.remove());
            sorted.add(next);
            for (int place : placesAfter(next).toArray()) {
                if (--waitsFor[place] == 0) {
                    ready.add(place);
                }
            }
        }
        return sorted;
    }

    private static List<Trigger> byDefault(List<Trigger> event) {
        return event.stream().sorted(BY_RANK.thenComparingInt(Trigger::index)).toList();
    }

    private IntStream placesAfter(Trigger trigger) {
        return ranked
                ? stated(trigger).sorted()
                : IntStream.range(0, triggers.size()).filter(place -> trigger.precedes(triggers.get(place)));
    }

    /** Goes through the shorter of the two lists: a trigger may come before thousands that are not in this event. */
    private IntStream stated(Trigger trigger) {
        return trigger.before().size() <= triggers.size()
                ? trigger.before().stream()
                        .mapToInt(index -> places.getOrDefault(index, -1))
                        .filter(place -> place >= 0)
                : IntStream.range(0, triggers.size())
                        .filter(place ->
                                trigger.before().contains(triggers.get(place).index()));
    }
}
