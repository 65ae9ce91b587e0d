package dev.quintet.lsp.rpc;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;

import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;

/**
 * The one thread that does a session's work, in the order of the messages. The work that follows changes waits for a
 * pause in them, so a burst of keystrokes is checked once, and a question asked during the burst is answered first.
 */
final class Worker {
    private static final long PAUSE_MILLIS = 60;
    private static final long LAST_WORK_SECONDS = 30;
    private static final long STACK_BYTES = 64L << 20;

    private final ScheduledThreadPoolExecutor thread = new ScheduledThreadPoolExecutor(1, Worker::daemon);
    private final AtomicLong changesReceived = new AtomicLong();
    private final Consumer<String> log;
    private Consumer<Runnable> followUp = checkpoint -> {};

    Worker(Consumer<String> log) {
        this.log = log;
    }

    void afterChanges(Consumer<Runnable> work) {
        followUp = work;
    }

    /** Queues a request. If it is cancelled while it waits, it never runs. */
    CompletableFuture<Object> answer(Supplier<@Nullable Object> work) {
        CompletableFuture<Object> answer = new CompletableFuture<>();
        thread.execute(() -> {
            try {
                if (!answer.isCancelled()) {
                    answer.complete(work.get());
                }
            } catch (ResponseErrorException refusal) {
                answer.completeExceptionally(refusal);
            } catch (RuntimeException | VirtualMachineError bug) {
                log.accept("a request failed: " + bug);
                answer.completeExceptionally(
                        Params.refusal(ResponseErrorCode.InternalError, "Quintet failed on this request"));
            }
        });
        return answer;
    }

    void run(Runnable work) {
        thread.execute(() -> guarded(work));
    }

    /** Queues a change, and makes the follow-up of every earlier one stale. */
    void change(Runnable work) {
        long number = changesReceived.incrementAndGet();
        run(work);
        Future<?> unused = thread.schedule(() -> guarded(() -> followUp(number)), PAUSE_MILLIS, MILLISECONDS);
    }

    /** Runs the latest change's follow-up without waiting for a pause, and lets none run after it. */
    void settle() {
        long number = changesReceived.incrementAndGet();
        run(() -> followUp(number));
    }

    /** Finishes what is queued, so that a client that sends everything at once gets all its answers. */
    void finish() {
        thread.shutdown();
        try {
            thread.awaitTermination(LAST_WORK_SECONDS, SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        thread.shutdownNow();
    }

    private void followUp(long change) {
        Runnable checkpoint = () -> {
            if (changesReceived.get() != change) {
                throw new CancellationException();
            }
        };
        checkpoint.run();
        followUp.accept(checkpoint);
    }

    private void guarded(Runnable work) {
        try {
            work.run();
        } catch (CancellationException stale) {
            // A later change has a follow-up of its own.
        } catch (ResponseErrorException refusal) {
            log.accept("a notification was ignored: " + refusal.getMessage());
        } catch (RuntimeException | VirtualMachineError bug) {
            log.accept("a notification failed: " + bug);
        }
    }

    private static Thread daemon(Runnable work) {
        Thread thread = new Thread(null, work, "quintet-lsp", STACK_BYTES);
        thread.setDaemon(true);
        return thread;
    }
}
