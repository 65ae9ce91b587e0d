package dev.quintet.server;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;

/** Decides what a request asks for. It runs on the threads that serve all connections, and so never waits. */
final class SiteHandler extends Handler.Abstract.NonBlocking {
    private static final Pattern SCHEME_AND_HOST = Pattern.compile("(?i)https?://[^/?#]+");

    private final PageService pages;
    private final ReloadService reloads;

    SiteHandler(PageService pages, ReloadService reloads) {
        this.pages = pages;
        this.reloads = reloads;
    }

    @Override
    public boolean handle(Request request, Response response, Callback done) {
        Exchange exchange = new Exchange(request, response, done);
        Optional<String> key = keyOf(SiteConnection.target(request));
        if (!request.getMethod().equals("GET") && !exchange.isHead()) {
            response.getHeaders().put(HttpHeader.ALLOW, "GET, HEAD");
            Replies.text(exchange, HttpStatus.METHOD_NOT_ALLOWED_405, "only GET and HEAD are allowed");
        } else if (key.isEmpty()) {
            Replies.text(exchange, HttpStatus.BAD_REQUEST_400, "a request target is a path or an http URL");
        } else if (key.get().equals("/reload")) {
            reloads.serve(exchange);
        } else {
            pages.serve(key.get(), exchange);
        }
        return true;
    }

    /** A whole URL, as a proxy is sent, loses its scheme, host and port (C.3.3.4.1). */
    private static Optional<String> keyOf(String target) {
        if (target.startsWith("/")) {
            return Optional.of(target);
        }
        Matcher prefix = SCHEME_AND_HOST.matcher(target);
        return prefix.lookingAt()
                ? Optional.of(target.substring(prefix.end())).map(rest -> rest.startsWith("/") ? rest : "/" + rest)
                : Optional.empty();
    }
}
