package dev.quintet.server;

import java.util.concurrent.Executor;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;

/** A request, and the means to answer it. */
record Exchange(Request request, Response response, Callback done) {
    boolean isHead() {
        return request.getMethod().equals("HEAD");
    }

    /** Leaves the answer to another thread. The client is not idle while it waits for that. */
    void continueOn(Executor executor, Runnable answer) {
        request.addIdleTimeoutListener(timeout -> false);
        executor.execute(() -> {
            try {
                answer.run();
            } catch (RuntimeException | Error e) {
                done.failed(e);
            }
        });
    }
}
