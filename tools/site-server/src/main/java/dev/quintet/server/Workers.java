package dev.quintet.server;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** The threads for work that may take long. Each kind has its own queue, so that none waits behind a slower kind. */
final class Workers implements AutoCloseable {
    // With the limit on unfinished sequences, this bounds the memory that runaway pages take.
    private static final int MOST_THREADS = 4;

    private final ExecutorService reloads = pool("site-reload", 1);
    private final Map<Lane, ExecutorService> pages = new EnumMap<>(Lane.class);

    Workers() {
        int threads = Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors());
        for (Lane lane : Lane.values()) {
            pages.put(lane, pool("site-" + lane, threads));
        }
    }

    Executor forReloads() {
        return reloads;
    }

    Executor forPages(Lane lane) {
        return Objects.requireNonNull(pages.get(lane));
    }

    @Override
    public void close() {
        reloads.shutdownNow();
        pages.values().forEach(ExecutorService::shutdownNow);
    }

    private static ExecutorService pool(String name, int threads) {
        return Executors.newFixedThreadPool(threads, work -> {
            Thread thread = new Thread(work, name);
            thread.setDaemon(true);
            return thread;
        });
    }
}
