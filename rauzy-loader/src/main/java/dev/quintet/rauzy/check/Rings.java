package dev.quintet.rauzy.check;

import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.rauzy.check.ClassOrder.Group;
import dev.quintet.rauzy.check.ClassOrder.Need;
import dev.quintet.rauzy.syntax.Findings;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;

/** Spells out the rings among classes that need each other. The order in which they are written changes nothing. */
final class Rings {
    private static final int MOST_LINKS_SHOWN = 50;

    // Each search may cover the whole group, so a large tangle shows only its first rings.
    private static final int MOST_SEARCHES = 20;

    private final Map<String, List<Need>> needs = new TreeMap<>();

    private Rings(Group<?> group) {
        group.classes().forEach(it -> needs.put(it.name().text(), new ArrayList<>()));
        group.needs().stream()
                .filter(need -> needs.containsKey(need.base().text()))
                .sorted(Comparator.comparing((Need need) -> need.base().text())
                        .thenComparing(need -> need.user().name().text()))
                .forEach(need -> needsOf(need.owner().name().text()).add(need));
    }

    /** Reports rings that have no link in common, since each of those needs a change of its own. */
    static void report(Group<?> group, String kinds, Findings findings) {
        if (!hasRing(group)) {
            return;
        }
        Rings rings = new Rings(group);
        Deque<String> starts = new ArrayDeque<>(rings.needs.keySet());
        for (int i = 0; i < MOST_SEARCHES && !starts.isEmpty(); i++) {
            List<Need> ring = rings.shortestThrough(starts.element());
            if (ring.isEmpty()) {
                starts.pop();
            } else {
                findings.add(describe(ring, kinds));
                ring.forEach(rings::cut);
            }
        }
    }

    private static boolean hasRing(Group<?> group) {
        String only = group.classes().get(0).name().text();
        return group.classes().size() > 1
                || group.needs().stream().anyMatch(need -> need.base().text().equals(only));
    }

    private List<Need> shortestThrough(String start) {
        Map<String, Need> reachedBy = new HashMap<>();
        Deque<String> next = new ArrayDeque<>(List.of(start));
        while (!next.isEmpty() && !reachedBy.containsKey(start)) {
            for (Need need : needsOf(next.remove())) {
                if (reachedBy.putIfAbsent(need.base().text(), need) == null) {
                    next.add(need.base().text());
                }
            }
        }
        List<Need> ring = new ArrayList<>();
        Set<String> passed = new HashSet<>();
        for (Need need = reachedBy.get(start);
                need != null && passed.add(need.base().text());
                need = reachedBy.get(need.owner().name().text())) {
            ring.add(need);
        }
        Collections.reverse(ring);
        return ring;
    }

    private void cut(Need link) {
        needsOf(link.owner().name().text())
                .removeIf(need -> need.base().text().equals(link.base().text()));
    }

    private List<Need> needsOf(String name) {
        return Objects.requireNonNull(needs.get(name));
    }

    private static Diagnostic describe(List<Need> ring, String kinds) {
        List<Need> shown = ring.subList(0, Math.min(ring.size(), MOST_LINKS_SHOWN));
        Need first = ring.get(0);
        String links = String.join(", ", shown.stream().map(Rings::words).toList());
        String rest = shown.size() == ring.size()
                ? ""
                : ", and " + (ring.size() - shown.size()) + " more links lead back to "
                        + first.owner().name().quoted();
        String subject = ring.size() == 1 ? "a class depends on itself: " : kinds + " depend on each other in a ring: ";
        return Diagnostic.error("rauzy/cyclic-dependency", first.base().span(), subject + links + rest)
                .withRelated(shown.stream()
                        .skip(1)
                        .map(need -> new Diagnostic.Related(need.base().span(), words(need)))
                        .toList())
                .withHint("no class can extend or contain itself, directly or through others; remove one link");
    }

    private static String words(Need need) {
        String owner = need.owner().name().quoted();
        return need.user().name().span().equals(need.owner().name().span())
                ? owner + " extends " + need.base().quoted()
                : owner + " contains " + need.user().name().quoted() + " of class "
                        + need.base().quoted();
    }
}
