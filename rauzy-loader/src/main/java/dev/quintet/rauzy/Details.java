package dev.quintet.rauzy;

import static dev.quintet.rauzy.syntax.JsonEquality.pairwise;

import dev.quintet.rauzy.Difference.Detail;
import dev.quintet.rauzy.Difference.Kind;
import dev.quintet.rauzy.limit.Budget;
import dev.quintet.rauzy.model.Layer;
import dev.quintet.rauzy.model.Link;
import dev.quintet.rauzy.model.Paths;
import dev.quintet.rauzy.model.Route;
import dev.quintet.rauzy.model.Traits;
import dev.quintet.rauzy.syntax.Extension;
import dev.quintet.rauzy.syntax.JsonEquality;
import dev.quintet.rauzy.syntax.JsonText;
import dev.quintet.rauzy.syntax.Key;
import dev.quintet.rauzy.syntax.Keyed;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import java.util.function.Function;

/** Finds the values that differ between two objects or two relations, for a {@link Comparison}. */
final class Details {
    /** What it costs to sort a name in and look it up on both sides. */
    static final int STEPS_PER_NAME = 10;

    // What is remembered takes memory, which the limit on steps has to bound as well.
    static final int STEPS_TO_REMEMBER = 20;
    // A text in a class is compared again for each instance, so its length has to count.
    private static final int CHARACTERS_PER_STEP = 64;

    private final Budget steps;
    private final Map<List<Layer<?>>, Boolean> twins = new HashMap<>();
    private final Map<List<Traits>, List<Detail>> known = new HashMap<>();

    Details(Budget steps) {
        this.steps = steps;
    }

    static int stepsToCompare(String text) {
        return text.length() / CHARACTERS_PER_STEP;
    }

    /** Remembers its answers, since all the instances that add nothing to a class have the same traits. */
    List<Detail> ofTraits(Traits before, Traits after) {
        return known.computeIfAbsent(List.of(before, after), pair -> {
            List<Detail> found = new ArrayList<>(compare(
                    Kind.PROPERTY,
                    before.properties(),
                    after.properties(),
                    (a, b) -> same(a.value(), b.value()),
                    property -> JsonText.quote(property.value())));
            found.addAll(compare(Kind.EXTENSION, before.extensions(), after.extensions(), this::same, Details::asJson));
            return List.copyOf(found);
        });
    }

    List<Detail> ofRelations(CharSequence holder, Link before, Link after) {
        List<Detail> found = new ArrayList<>();
        ends(Key.FROM, holder, before.from(), after.from()).ifPresent(found::add);
        ends(Key.TO, holder, before.to(), after.to()).ifPresent(found::add);
        if (before.isDirectional() != after.isDirectional()) {
            found.add(member(
                    Key.DIRECTIONAL, String.valueOf(before.isDirectional()), String.valueOf(after.isDirectional())));
        }
        found.addAll(ofTraits(before.traits(), after.traits()));
        return found;
    }

    private <V extends Keyed> List<Detail> compare(
            Kind kind, Layer<V> before, Layer<V> after, BiPredicate<V, V> same, Function<V, String> json) {
        if (areTwins(before, after, same)) {
            return List.of();
        }
        Map<String, Layer.Entry<V>> these = before.all();
        Map<String, Layer.Entry<V>> those = after.all();
        SortedSet<String> keys = new TreeSet<>(these.keySet());
        keys.addAll(those.keySet());
        steps.spend(STEPS_PER_NAME * (1L + keys.size()));
        List<Detail> found = new ArrayList<>();
        for (String key : keys) {
            steps.spend(stepsToCompare(key));
            Optional<V> a = Optional.ofNullable(these.get(key)).map(Layer.Entry::value);
            Optional<V> b = Optional.ofNullable(those.get(key)).map(Layer.Entry::value);
            if (a.isEmpty() || b.isEmpty() || !same.test(a.get(), b.get())) {
                found.add(new Detail(kind, key, a.map(json), b.map(json)));
            }
        }
        return found;
    }

    private boolean same(String a, String b) {
        steps.spend(stepsToCompare(a));
        return a.equals(b);
    }

    private boolean same(Extension a, Extension b) {
        steps.spend(a.values().size());
        if (pairwise(a.values(), b.values(), this::same)) {
            return true;
        }
        steps.spend((long) asJson(a).length() + asJson(b).length());
        return JsonEquality.same(a.values(), b.values());
    }

    /** Tells whether two chains of layers are written alike, which spares adding up what each hands down. */
    private <V extends Keyed> boolean areTwins(Layer<V> before, Layer<V> after, BiPredicate<V, V> same) {
        List<List<Layer<?>>> passed = new ArrayList<>();
        Boolean verdict = null;
        for (Layer<V> a = before, b = after; verdict == null; a = a.base(), b = b.base()) {
            if (a == null || b == null) {
                verdict = a == null && b == null;
                break;
            }
            List<Layer<?>> pair = List.of(a, b);
            verdict = twins.get(pair);
            if (verdict == null) {
                steps.spend((long) STEPS_TO_REMEMBER + a.own().size());
                passed.add(pair);
                verdict =
                        pairwise(a.own(), b.own(), (x, y) -> same(x.key(), y.key()) && same.test(x, y)) ? null : false;
            }
        }
        boolean result = verdict;
        passed.forEach(pair -> twins.put(pair, result));
        return result;
    }

    private Optional<Detail> ends(Key key, CharSequence holder, List<Link.End> before, List<Link.End> after) {
        return pairwise(before, after, (a, b) -> same(a.route(), b.route()))
                ? Optional.empty()
                : Optional.of(member(key, asJson(holder, before), asJson(holder, after)));
    }

    private boolean same(Route a, Route b) {
        steps.spend(Math.max(a.length(), b.length()));
        return pairwise(a.steps(), b.steps(), (x, y) -> same(x.name(), y.name()));
    }

    private static Detail member(Key key, String before, String after) {
        return new Detail(Kind.MEMBER, key.word(), Optional.of(before), Optional.of(after));
    }

    private String asJson(CharSequence holder, List<Link.End> ends) {
        StringJoiner json = new StringJoiner(", ", "[", "]");
        for (Link.End end : ends) {
            String path = (holder.isEmpty() ? "" : holder + "/")
                    + Paths.of(end.route().steps());
            steps.spend(path.length());
            json.add(JsonText.quote(path));
        }
        return json.toString();
    }

    /** The values of a repeated key show as an array. */
    private static String asJson(Extension extension) {
        List<String> values = extension.values();
        return values.size() == 1 ? values.get(0) : "[" + String.join(",", values) + "]";
    }
}
