package dev.quintet.preview.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hashing;
import java.util.Base64;

/** What the browser lets the page load. Generated pages inherit it, so they reach no network either. */
final class ContentPolicy {
    private static final String IMPORT_MAP = "<script type=\"importmap\">";

    private ContentPolicy() {}

    static String of(String html) {
        return String.join(
                "; ",
                "default-src 'none'",
                "script-src 'self' 'sha256-" + importMapHash(html) + "'",
                // The editor writes its own style sheet, and generated pages have theirs.
                "style-src 'self' 'unsafe-inline'",
                "img-src 'self' data:",
                "connect-src 'self'",
                "form-action 'none'",
                "frame-ancestors 'none'");
    }

    /** An import map has to be inline, so it is allowed by its hash. Browsers hash it with LF as the line end. */
    private static String importMapHash(String html) {
        int start = html.indexOf(IMPORT_MAP) + IMPORT_MAP.length();
        String map = html.substring(start, html.indexOf("</script>", start)).replace("\r\n", "\n");
        return Base64.getEncoder()
                .encodeToString(Hashing.sha256().hashString(map, UTF_8).asBytes());
    }
}
