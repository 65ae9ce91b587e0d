package dev.quintet.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import org.eclipse.jetty.http.HttpField;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.http.PreEncodedHttpField;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.BufferUtil;
import org.eclipse.jetty.util.Callback;

/** The statuses and headers of all responses. */
final class Replies {
    static final HttpField HTML = new PreEncodedHttpField(HttpHeader.CONTENT_TYPE, "text/html; charset=utf-8");
    static final HttpField ROBOTS = new PreEncodedHttpField(HttpHeader.CONTENT_TYPE, "text/plain");

    private Replies() {}

    static void page(Exchange exchange, Page page, HttpField type) {
        HttpFields.Mutable headers = exchange.response().getHeaders();
        headers.add(HttpHeader.ETAG, page.tag());
        if (clientHas(exchange.request(), page.tag())) {
            exchange.response().setStatus(HttpStatus.NOT_MODIFIED_304);
            // Sent as if more might follow, or Jetty would claim that the page's length is 0.
            exchange.response().write(false, BufferUtil.EMPTY_BUFFER, exchange.done());
            return;
        }
        headers.add(type).add(HttpHeader.CONTENT_LENGTH, page.length());
        if (exchange.isHead()) {
            exchange.done().succeeded();
        } else {
            page.sender().accept(exchange);
        }
    }

    /** Sends a message from the server itself, which no cache may keep. */
    static void text(Exchange exchange, int status, String message) {
        byte[] body = (message + "\n").getBytes(UTF_8);
        exchange.response().setStatus(status);
        exchange.response()
                .getHeaders()
                .put(HttpHeader.CONTENT_TYPE, "text/plain; charset=utf-8")
                .put(HttpHeader.CACHE_CONTROL, "no-store")
                .put(HttpHeader.CONTENT_LENGTH, body.length);
        exchange.response().write(true, ByteBuffer.wrap(body), exchange.done());
    }

    /** Answers a request that Jetty has refused, such as a malformed or oversized one. */
    static boolean refusal(Request request, Response response, Callback done) {
        text(new Exchange(request, response, done), response.getStatus(), HttpStatus.getMessage(response.getStatus()));
        return true;
    }

    private static boolean clientHas(Request request, String tag) {
        for (String known : request.getHeaders().getValuesList(HttpHeader.IF_NONE_MATCH)) {
            // A tag includes its quotes, so this finds it in a list, weak or not.
            if (known.contains(tag) || known.equals("*")) {
                return true;
            }
        }
        return false;
    }
}
