package dev.quintet.rauzy.expand;

import dev.quintet.rauzy.limit.Budget;
import dev.quintet.rauzy.model.Body;
import dev.quintet.rauzy.model.Layer;
import dev.quintet.rauzy.model.Linked;
import dev.quintet.rauzy.model.Part;
import dev.quintet.rauzy.model.Route;
import dev.quintet.rauzy.syntax.PropertySyntax;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** Keeps the objects that pass a test, and their ancestors. Each declaration is tested once, whatever its instances. */
public final class Matching implements Selection {
    private final Map<Body, List<Part>> keptByHolder = new HashMap<>();
    private final Set<Part> kept = new HashSet<>();

    public Matching(Linked linked, Predicate<Part> test) {
        for (Body body : linked.bodies()) {
            List<Part> parts = body.parts().stream()
                    .filter(part -> keptByHolder.containsKey(part.body()) || test.test(part))
                    .toList();
            if (!parts.isEmpty()) {
                keptByHolder.put(body, parts);
                kept.addAll(parts);
            }
        }
    }

    /** Keeps the objects that have a property, of their own or inherited. */
    public static Matching property(Linked linked, String key, String value) {
        Map<Layer<PropertySyntax>, Boolean> verdicts = new HashMap<>();
        return new Matching(linked, part -> has(part.traits().properties(), key, value, verdicts));
    }

    @Override
    public List<Part> parts(Body holder, int depth) {
        return keptByHolder.getOrDefault(holder, List.of());
    }

    @Override
    public int keptLength(Route route, int depth, Budget steps) {
        if (kept.contains(route.target())) {
            return route.length();
        }
        steps.spend(route.length());
        return (int) route.steps().stream().takeWhile(kept::contains).count();
    }

    /** Notes the verdict for every layer on the way, so a chain of classes is walked once. */
    private static boolean has(
            Layer<PropertySyntax> top, String key, String value, Map<Layer<PropertySyntax>, Boolean> verdicts) {
        List<Layer<PropertySyntax>> passed = new ArrayList<>();
        Boolean verdict = null;
        for (Layer<PropertySyntax> layer = top; layer != null && verdict == null; layer = layer.base()) {
            passed.add(layer);
            verdict = verdicts.get(layer);
            for (int i = 0; verdict == null && i < layer.own().size(); i++) {
                PropertySyntax property = layer.own().get(i);
                verdict = property.key().equals(key) ? property.value().equals(value) : null;
            }
        }
        boolean result = verdict != null && verdict;
        passed.forEach(layer -> verdicts.put(layer, result));
        return result;
    }
}
