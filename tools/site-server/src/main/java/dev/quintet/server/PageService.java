package dev.quintet.server;

import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.diagnostics.DiagnosticException;
import java.util.function.Consumer;
import org.eclipse.jetty.http.HttpStatus;

/** Answers requests for pages, moving each through the {@link Lane}s until it is made or passes a limit. */
final class PageService {
    private final LiveRules rules;
    private final Workers workers;
    private final Consumer<Exception> onProblem;

    PageService(LiveRules rules, Workers workers, Consumer<Exception> onProblem) {
        this.rules = rules;
        this.workers = workers;
        this.onProblem = onProblem;
    }

    /** A small page is made at once, since that is cheaper than waking another thread. */
    void serve(String key, Exchange exchange) {
        if (!rules.tryUse(edition -> attempt(edition, Lane.SMALL, key, exchange))) {
            enqueue(Lane.SMALL, key, exchange);
        }
    }

    private void enqueue(Lane lane, String key, Exchange exchange) {
        exchange.continueOn(workers.forPages(lane), () -> rules.use(edition -> attempt(edition, lane, key, exchange)));
    }

    private void attempt(Edition edition, Lane lane, String key, Exchange exchange) {
        Page page;
        try {
            page = edition.page(key, lane);
        } catch (DiagnosticException outgrown) {
            switch (lane) {
                case SMALL -> enqueue(Lane.MEDIUM, key, exchange);
                case MEDIUM -> enqueue(Lane.LARGE, key, exchange);
                case LARGE -> refuse(edition, outgrown, exchange);
            }
            return;
        }
        Replies.page(exchange, page, key.equals(Edition.ROBOTS_KEY) ? Replies.ROBOTS : Replies.HTML);
    }

    private void refuse(Edition edition, DiagnosticException runaway, Exchange exchange) {
        if (edition.isNews(runaway.diagnostics())) {
            onProblem.accept(runaway);
        }
        // Without the place, since the name of the file is no business of the client's.
        Diagnostic limit = runaway.diagnostics().get(0);
        Replies.text(exchange, HttpStatus.INTERNAL_SERVER_ERROR_500, "error[" + limit.code() + "]: " + limit.message());
    }
}
