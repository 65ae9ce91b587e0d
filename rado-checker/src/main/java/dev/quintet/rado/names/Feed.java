package dev.quintet.rado.names;

import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A growing list whose watchers hear of each item, whether it came before or after them. */
final class Feed<T> {
    private final List<T> items = new ArrayList<>(1);
    private @Nullable List<Reader> upToDate;

    /** A watcher is on the agenda once, however many items it has yet to hear of. */
    private final class Reader implements Runnable {
        private final Consumer<T> watcher;
        private int next;

        Reader(Consumer<T> watcher) {
            this.watcher = watcher;
        }

        @Override
        public void run() {
            while (next < items.size()) {
                watcher.accept(items.get(next++));
            }
            if (upToDate == null) {
                upToDate = new ArrayList<>(1);
            }
            upToDate.add(this);
        }
    }

    List<T> items() {
        return items;
    }

    void add(T item, Queue<Runnable> agenda) {
        items.add(item);
        if (upToDate != null) {
            agenda.addAll(upToDate);
            upToDate = null;
        }
    }

    void watch(Consumer<T> watcher, Queue<Runnable> agenda) {
        agenda.add(new Reader(watcher));
    }
}
