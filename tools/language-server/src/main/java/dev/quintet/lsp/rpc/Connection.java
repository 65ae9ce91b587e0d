package dev.quintet.lsp.rpc;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.lsp4j.jsonrpc.Endpoint;
import org.eclipse.lsp4j.jsonrpc.JsonRpcException;
import org.eclipse.lsp4j.jsonrpc.MessageConsumer;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.json.JsonRpcMethod;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.json.StreamMessageConsumer;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;

/** One client. Holds it to the protocol's life cycle, and hands its messages to handlers on the {@link Worker}. */
public final class Connection {
    private enum Phase {
        NEW,
        RUNNING,
        SHUT_DOWN
    }

    private final Map<String, JsonRpcMethod> signatures = new HashMap<>();
    private final Map<String, Function<Object, @Nullable Object>> requests = new HashMap<>();
    private final Map<String, Consumer<Object>> notifications = new HashMap<>();
    private final MessageJsonHandler json = new MessageJsonHandler(signatures);
    private final MessageConsumer outgoing;
    private final RemoteEndpoint client;
    private final Worker worker;
    private final Consumer<String> log;
    private Phase phase = Phase.NEW;
    private Runnable stopReading = () -> {};

    public Connection(OutputStream out, Consumer<String> log) {
        this.log = log;
        this.worker = new Worker(log);
        this.outgoing = new StreamMessageConsumer(out, json);
        this.client = new RemoteEndpoint(outgoing, new Dispatcher());
        json.setMethodProvider(client);
        client.setJsonHandler(json);
    }

    public <P> void onRequest(String method, Class<P> type, Function<P, @Nullable Object> handler) {
        signatures.put(method, JsonRpcMethod.request(method, Object.class, type));
        requests.put(method, params -> handler.apply(type.cast(Params.required(params, "params"))));
    }

    public <P> void onNotification(String method, Class<P> type, Consumer<P> handler) {
        route(method, type, handler, worker::run);
    }

    /** Routes a notification that makes earlier results stale. */
    public <P> void onChange(String method, Class<P> type, Consumer<P> handler) {
        route(method, type, handler, worker::change);
    }

    /** Sets the work that follows changes. It gets a checkpoint, which throws once a newer change has arrived. */
    public void afterChanges(Consumer<Runnable> work) {
        worker.afterChanges(work);
    }

    /** Sends a notification. */
    public void tell(String method, Object params) {
        client.notify(method, params);
    }

    /** Sends a request whose answer does not matter. */
    public void ask(String method, Object params) {
        Future<?> unused = client.request(method, params);
    }

    /** Handles messages until {@code exit} or the end of the stream, and tells whether {@code shutdown} came first. */
    public boolean listen(InputStream in) {
        try (MessageReader reader = new MessageReader(in, json, client, outgoing, log)) {
            stopReading = reader::close;
            reader.listen(client);
        } catch (JsonRpcException broken) {
            log.accept("the connection to the editor broke: " + broken.getMessage());
        } finally {
            worker.finish();
        }
        return phase == Phase.SHUT_DOWN;
    }

    private <P> void route(String method, Class<P> type, Consumer<P> handler, Consumer<Runnable> queue) {
        signatures.put(method, JsonRpcMethod.notification(method, type));
        notifications.put(
                method, params -> queue.accept(() -> handler.accept(type.cast(Params.required(params, "params")))));
    }

    /** Runs on the thread that reads, and so never waits. */
    private final class Dispatcher implements Endpoint {
        @Override
        public CompletableFuture<?> request(String method, Object params) {
            if (phase == Phase.NEW && method.equals("initialize")) {
                phase = Phase.RUNNING;
            } else if (phase == Phase.NEW) {
                throw Params.refusal(ResponseErrorCode.ServerNotInitialized, "`initialize` must come first");
            } else if (phase == Phase.SHUT_DOWN) {
                throw Params.refusal(ResponseErrorCode.InvalidRequest, "only `exit` may follow `shutdown`");
            } else if (method.equals("initialize")) {
                throw Params.refusal(ResponseErrorCode.InvalidRequest, "`initialize` may come only once");
            } else if (method.equals("shutdown")) {
                phase = Phase.SHUT_DOWN;
                worker.settle();
                return worker.answer(() -> null);
            }
            Function<Object, @Nullable Object> handler = requests.get(method);
            if (handler == null) {
                throw Params.refusal(ResponseErrorCode.MethodNotFound, "there is no method `" + method + "`");
            }
            return worker.answer(() -> handler.apply(params));
        }

        @Override
        public void notify(String method, Object params) {
            Consumer<Object> handler = notifications.get(method);
            if (method.equals("exit")) {
                stopReading.run();
            } else if (handler != null && phase == Phase.RUNNING) {
                handler.accept(params);
            }
        }
    }
}
