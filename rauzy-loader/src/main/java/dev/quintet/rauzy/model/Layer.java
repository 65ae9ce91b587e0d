package dev.quintet.rauzy.model;

import dev.quintet.rauzy.syntax.Keyed;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The properties or unknown members of one declaration, laid over those that it inherits. Thread-safe.
 *
 * <p>Copying everything down a chain of classes would take quadratic memory, and walking the whole chain for each
 * instance quadratic time. So a walk leaves a summary behind whenever it has passed as many entries as the summary
 * holds. All summaries together are then no larger than the library.
 */
public final class Layer<V extends Keyed> {
    private static final int FEWEST_TO_SUM_UP = 16;

    private final @Nullable Layer<V> base;
    private final List<V> own;
    private final @Nullable String className;
    private volatile @Nullable Map<String, Entry<V>> summary;

    /** A value, and the class in whose text it is written, if it is not in the model's. */
    public record Entry<V>(V value, @Nullable String className) {}

    private Layer(@Nullable Layer<V> base, List<V> own, @Nullable String className) {
        this.base = base;
        this.own = own;
        this.className = className;
    }

    static <V extends Keyed> Layer<V> empty() {
        return new Layer<>(null, List.of(), null);
    }

    Layer<V> overlaid(List<V> values, @Nullable String writtenIn) {
        return values.isEmpty() ? this : new Layer<>(own.isEmpty() ? null : this, values, writtenIn);
    }

    public @Nullable Layer<V> base() {
        return base;
    }

    public @Nullable String className() {
        return className;
    }

    public List<V> own() {
        return own;
    }

    /** Returns what is in force, by key and with the inherited first. */
    public Map<String, Entry<V>> all() {
        if (own.isEmpty()) {
            return Map.of();
        }
        Map<String, Entry<V>> all = new LinkedHashMap<>();
        Deque<Layer<V>> above = new ArrayDeque<>();
        for (Layer<V> layer = this; layer != null; layer = layer.base) {
            Map<String, Entry<V>> known = layer.summary;
            if (known != null) {
                all.putAll(known);
                break;
            }
            above.push(layer);
        }
        int passed = 0;
        for (Layer<V> layer : above) {
            layer.own.forEach(value -> all.put(value.key(), new Entry<>(value, layer.className)));
            passed += layer.own.size();
            if (passed >= Math.max(FEWEST_TO_SUM_UP, all.size())) {
                layer.summary = new LinkedHashMap<>(all);
                passed = 0;
            }
        }
        return Collections.unmodifiableMap(all);
    }
}
