package dev.quintet.preview.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;

/** A whole response. */
record Reply(int status, String type, ByteBuffer body) {
    static Reply ok(String type, byte[] body) {
        return new Reply(HttpStatus.OK_200, type, ByteBuffer.wrap(body));
    }

    static Reply problem(int status, String message) {
        return new Reply(status, "text/plain", UTF_8.encode(message));
    }

    /** Sends this and returns true, which tells Jetty that the request is handled. */
    boolean send(Response response, Callback callback) {
        response.setStatus(status);
        response.getHeaders()
                .put(HttpHeader.CONTENT_TYPE, type + ";charset=utf-8")
                .put(HttpHeader.CACHE_CONTROL, "no-store")
                .put("X-Content-Type-Options", "nosniff")
                .put("Cross-Origin-Resource-Policy", "same-origin");
        response.write(true, body, callback);
        return true;
    }
}
