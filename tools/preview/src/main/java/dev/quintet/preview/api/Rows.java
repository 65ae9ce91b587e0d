package dev.quintet.preview.api;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;

/**
 * Named stretches of text, as columns of numbers. A large file has a hundred thousand, and as objects they would
 * take the browser longer to read than they took to parse.
 */
final class Rows {
    private final Map<String, Integer> words = new LinkedHashMap<>();
    private final IntStream.Builder names = IntStream.builder();
    private final IntStream.Builder kinds = IntStream.builder();
    private final IntStream.Builder depths = IntStream.builder();
    private final IntStream.Builder starts = IntStream.builder();
    private final IntStream.Builder ends = IntStream.builder();

    /** Visits trees in preorder, with each node's depth, and without using the stack. */
    static <T> void walk(List<? extends T> roots, Function<T, List<? extends T>> children, ObjIntConsumer<T> visit) {
        Deque<Iterator<? extends T>> open = new ArrayDeque<>();
        open.push(roots.iterator());
        while (!open.isEmpty()) {
            if (open.element().hasNext()) {
                T node = open.element().next();
                visit.accept(node, open.size() - 1);
                open.push(children.apply(node).iterator());
            } else {
                open.pop();
            }
        }
    }

    void add(String name, String kind, int depth, int from, int to) {
        names.add(number(name));
        kinds.add(number(kind));
        depths.add(depth);
        starts.add(from);
        ends.add(to);
    }

    /** Returns the columns, once. Names and kinds are positions in {@code words}. */
    @JsonValue
    Map<String, Object> columns() {
        return Map.of(
                "words", words.keySet(),
                "name", names.build().toArray(),
                "kind", kinds.build().toArray(),
                "depth", depths.build().toArray(),
                "from", starts.build().toArray(),
                "to", ends.build().toArray());
    }

    private int number(String word) {
        return words.computeIfAbsent(word, it -> words.size());
    }
}
