package dev.quintet.rado.support;

import dev.quintet.diagnostics.Limit;
import dev.quintet.diagnostics.Limits;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;

/** A thread with room for the compiler's recursions. Only the pages of its stack that are used take memory. */
public final class LargeStack extends Thread {
    private static final long BASE_BYTES = 128L << 20;
    private static final long BYTES_PER_LEVEL = 4096;

    private LargeStack(Limits limits, Runnable work) {
        super(null, work, "rado-large-stack", BASE_BYTES + limits.get(Limit.DEPTH) * BYTES_PER_LEVEL);
    }

    /** Runs work on a large stack, and waits for it. */
    public static <T> T call(Limits limits, Supplier<T> work) {
        return isCurrent() ? work.get() : fresh(limits, work);
    }

    static boolean isCurrent() {
        return currentThread() instanceof LargeStack;
    }

    static <T> T fresh(Limits limits, Supplier<T> work) {
        try {
            return CompletableFuture.supplyAsync(work, task -> new LargeStack(limits, task).start())
                    .join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }
}
