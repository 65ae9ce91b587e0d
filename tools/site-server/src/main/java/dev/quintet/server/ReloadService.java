package dev.quintet.server;

import dev.quintet.diagnostics.DiagnosticException;
import dev.quintet.diagnostics.Wording;
import java.io.IOException;
import java.util.function.Consumer;
import org.eclipse.jetty.http.HttpStatus;

/** Answers {@code /reload}, once the new rules are in use or have been refused. */
final class ReloadService {
    private final LiveRules rules;
    private final Workers workers;
    private final ReloadAccess access;
    private final Consumer<Exception> onFailure;

    ReloadService(LiveRules rules, Workers workers, ReloadAccess access, Consumer<Exception> onFailure) {
        this.rules = rules;
        this.workers = workers;
        this.access = access;
        this.onFailure = onFailure;
    }

    void serve(Exchange exchange) {
        if (access.allows(exchange.request().getConnectionMetaData().getRemoteSocketAddress())) {
            exchange.continueOn(workers.forReloads(), () -> reload(exchange));
        } else {
            Replies.text(exchange, HttpStatus.FORBIDDEN_403, "this caller may not reload the rules");
        }
    }

    private void reload(Exchange exchange) {
        try {
            rules.reload();
            Replies.text(exchange, HttpStatus.OK_200, "reloaded");
        } catch (DiagnosticException invalid) {
            fail(exchange, invalid, String.valueOf(invalid.getMessage()));
        } catch (IOException unreadable) {
            fail(exchange, unreadable, "cannot read the rules: " + Wording.reason(unreadable));
        }
    }

    private void fail(Exchange exchange, Exception cause, String message) {
        onFailure.accept(cause);
        Replies.text(exchange, HttpStatus.INTERNAL_SERVER_ERROR_500, message);
    }
}
