package dev.quintet.preview.http;

import java.util.regex.Pattern;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;

/**
 * Keeps other web sites out. Listening on loopback is not enough, since any page in the user's browser can send
 * requests there, and can read the answers if it points its own host name at 127.0.0.1.
 */
final class OwnPageOnly extends Handler.Wrapper {
    // Any port will do, so that the page also works through a forwarded one.
    private static final Pattern LOOPBACK =
            Pattern.compile("(?:127\\.0\\.0\\.1|localhost|\\[::1])(?::[0-9]+)?", Pattern.CASE_INSENSITIVE);

    OwnPageOnly(Handler guarded) {
        super(guarded);
    }

    @Override
    public boolean handle(Request request, Response response, Callback callback) throws Exception {
        String host = request.getHeaders().get(HttpHeader.HOST);
        if (host == null || !LOOPBACK.matcher(host).matches()) {
            return Reply.problem(HttpStatus.FORBIDDEN_403, "the preview answers only as 127.0.0.1 or localhost")
                    .send(response, callback);
        }
        if (!isFromOwnPage(request, host)) {
            return Reply.problem(HttpStatus.FORBIDDEN_403, "the preview answers only its own page")
                    .send(response, callback);
        }
        return super.handle(request, response, callback);
    }

    private static boolean isFromOwnPage(Request request, String host) {
        HttpFields headers = request.getHeaders();
        String origin = headers.get(HttpHeader.ORIGIN);
        if (origin != null) {
            return origin.equalsIgnoreCase("http://" + host);
        }
        // A script or an image is fetched without an origin. A link to the page may be followed from anywhere.
        String site = headers.get("Sec-Fetch-Site");
        return site == null
                || site.equals("same-origin")
                || site.equals("none")
                || (request.getMethod().equals("GET") && "document".equals(headers.get("Sec-Fetch-Dest")));
    }
}
