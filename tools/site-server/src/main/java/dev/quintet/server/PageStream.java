package dev.quintet.server;

import java.nio.ByteBuffer;
import org.eclipse.jetty.util.IteratingNestedCallback;

/** Sends a page block by block. It holds no thread while the client is not reading. */
final class PageStream extends IteratingNestedCallback {
    private final PageBytes bytes;
    private final Exchange exchange;

    PageStream(PageBytes bytes, Exchange exchange) {
        super(exchange.done());
        this.bytes = bytes;
        this.exchange = exchange;
    }

    void start() {
        exchange.continueOn(exchange.request().getComponents().getExecutor(), this::iterate);
    }

    @Override
    protected Action process() {
        if (!bytes.hasNext()) {
            return Action.SUCCEEDED;
        }
        ByteBuffer block = ByteBuffer.wrap(bytes.next());
        exchange.response().write(!bytes.hasNext(), block, this);
        return Action.SCHEDULED;
    }

    /** Making a block can take long, so it must not happen on a thread that serves all connections. */
    @Override
    public InvocationType getInvocationType() {
        return InvocationType.BLOCKING;
    }
}
