package dev.quintet.diagnostics;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;

/** A thread whose stack is sized for a raised depth limit. Only the pages that are used take memory. */
final class DeepStack extends Thread {
    private static final long BASE_BYTES = 1L << 20;
    private static final long BYTES_PER_LEVEL = 4096;

    private final long depth;

    private DeepStack(long depth, Runnable work) {
        super(null, work, "quintet-deep-stack", BASE_BYTES + depth * BYTES_PER_LEVEL);
        this.depth = depth;
    }

    static <T> T call(long depth, Supplier<T> work) {
        if (currentThread() instanceof DeepStack current && current.depth >= depth) {
            return work.get();
        }
        try {
            return CompletableFuture.supplyAsync(work, task -> new DeepStack(depth, task).start())
                    .join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }
}
