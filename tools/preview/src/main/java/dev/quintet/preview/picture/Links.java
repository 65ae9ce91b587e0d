package dev.quintet.preview.picture;

import dev.quintet.preview.picture.Figure.Link;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Merges edges into few lines, without putting a label on a direction that it does not belong to. */
final class Links {
    private record Ends(int from, int to, boolean directed) {
        Ends reversed() {
            return new Ends(to, from, directed);
        }
    }

    private final Map<Ends, Set<String>> labels = new LinkedHashMap<>();

    void add(int from, int to, boolean directed, String label) {
        Ends ends = new Ends(from, to, directed);
        Ends known = !directed && labels.containsKey(ends.reversed()) ? ends.reversed() : ends;
        Set<String> all = labels.computeIfAbsent(known, it -> new LinkedHashSet<>());
        if (!label.isEmpty()) {
            all.add(label);
        }
    }

    /** Returns the links. Two opposite arrows that say the same are one with two heads. */
    List<Link> merged() {
        Map<Ends, Link> links = new LinkedHashMap<>();
        labels.forEach((ends, texts) -> {
            boolean isTwoWay = ends.from() != ends.to() && texts.equals(labels.get(ends.reversed()));
            if (!isTwoWay || !links.containsKey(ends.reversed())) {
                links.put(ends, new Link(ends.from(), ends.to(), ends.directed(), isTwoWay, List.copyOf(texts)));
            }
        });
        return List.copyOf(links.values());
    }
}
