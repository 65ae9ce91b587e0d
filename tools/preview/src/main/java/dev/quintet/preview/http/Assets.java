package dev.quintet.preview.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.regex.Pattern;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;

/** Serves the page's own files and its libraries from the class path, and nothing else that is there. */
final class Assets extends Handler.Abstract {
    private static final String PAGE = "/dev/quintet/preview/page";
    private static final String WEBJARS = "/META-INF/resources/webjars/";
    private static final Pattern PLAIN_NAME = Pattern.compile("/(?:[a-z]+/)?[a-z0-9-]+\\.(?:js|css|svg)");
    private static final Map<String, String> TYPES =
            Map.of("js", "text/javascript", "css", "text/css", "svg", "image/svg+xml");

    private final Properties libraries = new Properties();
    private final byte[] index;
    private final String policy;

    Assets() throws IOException {
        libraries.load(new ByteArrayInputStream(resource("libraries.properties").orElseThrow()));
        index = resource(PAGE + "/index.html").orElseThrow();
        policy = ContentPolicy.of(new String(index, UTF_8));
    }

    @Override
    public boolean handle(Request request, Response response, Callback callback) throws IOException {
        response.getHeaders().put("Content-Security-Policy", policy).put("Referrer-Policy", "same-origin");
        return find(Request.getPathInContext(request))
                .orElseGet(() -> Reply.problem(HttpStatus.NOT_FOUND_404, "the preview has nothing at this address"))
                .send(response, callback);
    }

    private Optional<Reply> find(String path) throws IOException {
        if (path.equals("/")) {
            return Optional.of(Reply.ok("text/html", index));
        }
        if (!PLAIN_NAME.matcher(path).matches()) {
            return Optional.empty();
        }
        String library = path.startsWith("/lib/") ? libraries.getProperty(path.substring("/lib/".length())) : null;
        Optional<byte[]> content = resource(library == null ? PAGE + path : WEBJARS + library);
        return Optional.ofNullable(TYPES.get(path.substring(path.indexOf('.') + 1)))
                .flatMap(type -> content.map(bytes -> Reply.ok(type, bytes)));
    }

    private static Optional<byte[]> resource(String name) throws IOException {
        try (InputStream in = Assets.class.getResourceAsStream(name)) {
            return in == null ? Optional.empty() : Optional.of(in.readAllBytes());
        }
    }
}
