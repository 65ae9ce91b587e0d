package dev.quintet.preview;

import static org.assertj.core.api.Assertions.assertThat;

import dev.quintet.diagnostics.Source;
import dev.quintet.preview.Served.Answer;
import java.io.IOException;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GuardTest {
    private static final String SECRET = "private-notes";
    private static Served served;

    @BeforeAll
    static void start() throws IOException {
        served = Served.opening(Source.of("a.trail", SECRET));
    }

    @AfterAll
    static void stop() {
        served.close();
    }

    @Test
    void listensOnLoopback() {
        assertThat(served.uri().toString()).matches("http://127\\.0\\.0\\.1:[0-9]+/");
    }

    @ParameterizedTest
    @ValueSource(strings = {"127.0.0.1:8080", "localhost:9", "LOCALHOST", "[::1]:8080"})
    void answersItsOwnPageUnderEachLoopbackNameAndPort(String host) throws IOException {
        assertThat(session("Host: " + host, "Origin: http://" + host, "Sec-Fetch-Site: same-origin")
                        .body())
                .contains(SECRET);
    }

    @ParameterizedTest
    @ValueSource(strings = {"other.example", "localhost.other.example", "127.0.0.1.other.example:80", "127x0x0x1"})
    void refusesOtherHostNames(String host) throws IOException {
        assertRefused(session("Host: " + host, "Origin: http://" + host));
        assertRefused(served.send("GET /", "", "Host: " + host));
    }

    @Test
    void refusesARequestWithoutAHostName() throws IOException {
        assertRefused(session());
    }

    @ParameterizedTest
    @ValueSource(strings = {"http://other.example", "null", "http://127.0.0.1:1", "http://127.0.0.1", "https://%s"})
    void refusesOtherOrigins(String origin) throws IOException {
        assertRefused(session(
                served.ownHost(), "Origin: " + origin.replace("%s", served.uri().getAuthority())));
    }

    @ParameterizedTest
    @ValueSource(strings = {"cross-site", "same-site"})
    void letsOtherSitesLinkToThePageButNotEmbedIt(String site) throws IOException {
        String from = "Sec-Fetch-Site: " + site;

        assertThat(served.send("GET /", "", served.ownHost(), from, "Sec-Fetch-Dest: document")
                        .status())
                .isEqualTo(200);
        assertRefused(served.send("GET /", "", served.ownHost(), from, "Sec-Fetch-Dest: iframe"));
        assertRefused(served.send("GET /main.js", "", served.ownHost(), from, "Sec-Fetch-Dest: script"));
        assertRefused(session(served.ownHost(), from, "Sec-Fetch-Dest: document"));
    }

    @Test
    void takesOnlyQuestionsThatAFormOrALinkCannotSend() throws IOException {
        assertThat(served.get("/api/session").status()).isEqualTo(405);
        assertThat(served.send("POST /api/session", "{}", served.ownHost(), "Content-Type: text/plain")
                        .status())
                .isEqualTo(415);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/../Preview.class",
                "/core/../../http/libraries.properties",
                "/%2e%2e/examples/sdl/field-guide.sdl",
                "/lib/other.js",
                "/core/",
                "/api/other"
            })
    void servesNothingElseFromTheClassPath(String path) throws IOException {
        assertThat(served.get(path).status()).isIn(400, 404);
    }

    @Test
    void forbidsThePageToLoadAnythingFromElsewhere() throws IOException {
        assertThat(served.get("/").head())
                .contains("default-src 'none'", "frame-ancestors 'none'", "nosniff")
                .containsPattern("script-src 'self' 'sha256-[^' ]+';")
                .doesNotContain("Access-Control-Allow");
    }

    private static Answer session(String... headers) throws IOException {
        Stream<String> all = Stream.concat(Stream.of(headers), Stream.of("Content-Type: application/json"));
        return served.send("POST /api/session", "{}", all.toArray(String[]::new));
    }

    private static void assertRefused(Answer answer) {
        assertThat(answer.status()).isEqualTo(403);
        assertThat(answer.body()).doesNotContain(SECRET);
    }
}
