package dev.quintet.rado.names;

import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A growing list whose watchers hear of each item, whether it came before or after them. */
final class Feed<T> {
    private final List<T> items = new ArrayList<>(1);
    private @Nullable List<Consumer<T>> watchers;

    List<T> items() {
        return items;
    }

    void add(T item, Queue<Runnable> agenda) {
        items.add(item);
        if (watchers != null) {
            watchers.forEach(watcher -> agenda.add(() -> watcher.accept(item)));
        }
    }

    void watch(Consumer<T> watcher, Queue<Runnable> agenda) {
        if (watchers == null) {
            watchers = new ArrayList<>(1);
        }
        watchers.add(watcher);
        items.forEach(item -> agenda.add(() -> watcher.accept(item)));
    }
}
