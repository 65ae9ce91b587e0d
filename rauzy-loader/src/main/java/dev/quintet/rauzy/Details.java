package dev.quintet.rauzy;

import dev.quintet.rauzy.Difference.Detail;
import dev.quintet.rauzy.Difference.Kind;
import dev.quintet.rauzy.model.Budget;
import dev.quintet.rauzy.model.Layer;
import dev.quintet.rauzy.model.Link;
import dev.quintet.rauzy.model.Paths;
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
import java.util.TreeSet;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Finds the values that differ between two objects or two relations, for a {@link Comparison}. */
final class Details {
    /** What it costs to sort a name in and look it up on both sides. */
    static final int STEPS_PER_NAME = 10;

    private final Budget steps;
    private final Map<List<Traits>, List<Detail>> known = new HashMap<>();

    Details(Budget steps) {
        this.steps = steps;
    }

    /** Remembers its answers, since all the instances that add nothing to a class have the same traits. */
    List<Detail> ofTraits(Traits before, Traits after) {
        return known.computeIfAbsent(List.of(before, after), pair -> {
            List<Detail> found = new ArrayList<>(compare(
                    Kind.PROPERTY,
                    before.properties(),
                    after.properties(),
                    (a, b) -> a.value().equals(b.value()),
                    property -> JsonText.quote(property.value())));
            found.addAll(compare(Kind.EXTENSION, before.extensions(), after.extensions(), this::same, Details::asJson));
            return List.copyOf(found);
        });
    }

    List<Detail> ofRelations(CharSequence holder, Link before, Link after) {
        List<Detail> found = new ArrayList<>();
        ends(Key.FROM, holder, paths(before.from()), paths(after.from())).ifPresent(found::add);
        ends(Key.TO, holder, paths(before.to()), paths(after.to())).ifPresent(found::add);
        if (before.isDirectional() != after.isDirectional()) {
            found.add(member(
                    Key.DIRECTIONAL, String.valueOf(before.isDirectional()), String.valueOf(after.isDirectional())));
        }
        found.addAll(ofTraits(before.traits(), after.traits()));
        return found;
    }

    private <V extends Keyed> List<Detail> compare(
            Kind kind, Layer<V> before, Layer<V> after, BiPredicate<V, V> same, Function<V, String> json) {
        Map<String, Layer.Entry<V>> these = before.all();
        Map<String, Layer.Entry<V>> those = after.all();
        SortedSet<String> keys = new TreeSet<>(these.keySet());
        keys.addAll(those.keySet());
        steps.spend(STEPS_PER_NAME * (1L + keys.size()));
        List<Detail> found = new ArrayList<>();
        for (String key : keys) {
            Optional<V> a = Optional.ofNullable(these.get(key)).map(Layer.Entry::value);
            Optional<V> b = Optional.ofNullable(those.get(key)).map(Layer.Entry::value);
            if (a.isEmpty() || b.isEmpty() || !same.test(a.get(), b.get())) {
                found.add(new Detail(kind, key, a.map(json), b.map(json)));
            }
        }
        return found;
    }

    private boolean same(Extension a, Extension b) {
        if (a.equals(b)) {
            return true;
        }
        steps.spend((long) asJson(a).length() + asJson(b).length());
        return JsonEquality.same(a.values(), b.values());
    }

    private List<String> paths(List<Link.End> ends) {
        List<String> paths = new ArrayList<>();
        for (Link.End end : ends) {
            String path = Paths.of(end.route().steps());
            steps.spend(path.length());
            paths.add(path);
        }
        return paths;
    }

    private Optional<Detail> ends(Key key, CharSequence holder, List<String> before, List<String> after) {
        if (before.equals(after)) {
            return Optional.empty();
        }
        steps.spend((long) holder.length() * (before.size() + after.size()));
        return Optional.of(member(key, asJson(holder, before), asJson(holder, after)));
    }

    private static Detail member(Key key, String before, String after) {
        return new Detail(Kind.MEMBER, key.word(), Optional.of(before), Optional.of(after));
    }

    private static String asJson(CharSequence holder, List<String> paths) {
        return paths.stream()
                .map(path -> JsonText.quote(holder.isEmpty() ? path : holder + "/" + path))
                .collect(Collectors.joining(", ", "[", "]"));
    }

    /** The values of a repeated key show as an array. */
    private static String asJson(Extension extension) {
        List<String> values = extension.values();
        return values.size() == 1 ? values.get(0) : "[" + String.join(",", values) + "]";
    }
}
