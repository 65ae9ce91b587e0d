package dev.quintet.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.quintet.server.Client.Reply;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PagesTest extends ServerFixture {
    private static final String DIGITS =
            "a = 'é' d d d d d d d d d d d d; :fr = 'fr' a; d = '0'|'1'|'2'|'3'|'4'|'5'|'6'|'7'|'8'|'9';";

    @Test
    void theKeyIsTheTargetAsSent() throws IOException {
        Client client = connect(serve(DIGITS));
        String targets =
                "/ /a?b=c /a? /a//b // //host/a /a%2Fb /a%2fb /a/../b /../a /.. /./a /%2e%2e/a /% /%zz /%00 /%FF"
                        + " /a;p=1 /a#b /a\\b /a+b /?q=% /[x]{y}|^\"<> /é /日本 /%u00e9 /ss/fr/x /ss/%66r/x /ss/fr"
                        + " /reload? /reload/ /Reload //reload /%72eload /robots.txt?x /a/../robots.txt /"
                        + "k".repeat(9000);
        for (String target : targets.split(" ", -1)) {
            Reply reply = client.ask("GET", target);
            assertThat(reply.body()).as(target).isEqualTo(page(target));
            assertThat(reply.status()).isEqualTo(200);
            assertThat(reply.headers()).containsEntry("Content-Type", "text/html; charset=utf-8");
        }
    }

    @Test
    void aWholeUrlLosesItsSchemeAndHost() throws IOException {
        Client client = connect(serve(DIGITS));
        assertThat(client.ask("GET", "http://localhost:1/a//../b?c").body()).isEqualTo(page("/a//../b?c"));
        assertThat(client.ask("GET", "HTTP://localhost").body()).isEqualTo(page("/"));
        assertThat(client.ask("GET", "http://localhost?q").body()).isEqualTo(page("/?q"));
        assertThat(client.ask("GET", "*").status()).isEqualTo(400);
    }

    @ParameterizedTest
    @ValueSource(strings = {"POST /", "PUT /robots.txt", "POST /reload", "OPTIONS *", "CONNECT localhost:1", "get /"})
    void otherMethodsAreNotAllowed(String request) throws IOException {
        String[] parts = request.split(" ", 2);
        Reply reply = connect(serve(DIGITS)).ask(parts[0], parts[1]);
        assertThat(reply.status()).isEqualTo(405);
        assertThat(reply.headers()).containsEntry("Allow", "GET, HEAD");
    }

    @Test
    void robotsAreShutOutByDefault() throws IOException {
        Reply reply = Client.get(serve("a = 'x'; robots_txt = 'no';"), "/robots.txt");
        assertThat(reply.body()).isEqualTo("User-agent: *\nDisallow: /\n");
        assertThat(reply.headers()).containsEntry("Content-Type", "text/plain");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", ":"})
    void theRobotsRuleIsTheStartFlaggedOrNot(String flag) throws IOException {
        Reply reply = Client.get(serve("top = 'x';" + flag + "ROBOTS_TXT = 'Allow: ' a;" + DIGITS), "/robots.txt");
        rules = "ROBOTS_TXT = 'Allow: ' a;" + DIGITS;
        assertThat(reply.body()).isEqualTo(page("/robots.txt"));
        assertThat(reply.headers()).containsEntry("Content-Type", "text/plain");
    }

    /** The sizes are for each of the lanes, and the text puts surrogate pairs across blocks. */
    @ParameterizedTest
    @ValueSource(ints = {0, 14, 20})
    void lengthsTagsAndHeadHoldForPagesOfAnySize(int power) throws IOException {
        Client client = connect(serve("top = a x" + power + ";" + DIGITS + doublings("é🦊ab", power)));
        Reply whole = client.ask("GET", "/");
        String tag = whole.headers().get("ETag");
        assertThat(whole.body().equals(page("/"))).isTrue();

        assertThat(client.ask("HEAD", "/").headers())
                .containsEntry("Content-Length", String.valueOf(whole.body().getBytes(UTF_8).length))
                .containsEntry("Content-Type", "text/html; charset=utf-8")
                .containsEntry("ETag", tag);
        for (String known : List.of(tag, "W/" + tag, "\"other\", " + tag, "*")) {
            Reply unchanged = client.ask("GET", "/", "If-None-Match: " + known);
            assertThat(unchanged.status()).as(known).isEqualTo(304);
            assertThat(unchanged.headers()).containsEntry("ETag", tag).containsOnlyKeys("Date", "ETag");
        }
        assertThat(client.ask("GET", "/other", "If-None-Match: " + tag).status())
                .isEqualTo(200);
    }

    @Test
    void copiesGiveTheSamePagesAndTags() throws IOException {
        Reply one = Client.get(serve(DIGITS), "/a");
        Reply other = Client.get(serve(DIGITS), "/a");
        assertThat(other.body()).isEqualTo(one.body());
        assertThat(other.headers()).containsEntry("ETag", one.headers().get("ETag"));
    }

    @Test
    void pipelinedRequestsAreAnsweredInOrder() throws IOException {
        Client client = connect(serve(DIGITS + ":big = a x17;" + doublings("x", 17)));
        client.write(
                "GET /ss/big/ HTTP/1.1\r\nHost: a\r\n\r\nGET /2 HTTP/1.1\r\nHost: a\r\n\r\nGET /3 HTTP/1.0\r\n\r\n");
        for (String key : List.of("/ss/big/", "/2", "/3")) {
            assertThat(client.reply().body()).isEqualTo(page(key));
        }
        assertThat(client.isClosedByServer()).isTrue();
    }

    @Test
    void theAccessLogHasEachTargetAsText() throws Exception {
        BlockingQueue<String> log = new LinkedBlockingQueue<>();
        Client client = connect(serve("a = 'xyz';", settings -> settings.accessLog(log::add)));
        client.write("GET /a/../\"b\u009B HTTP/1.1\r\nHost: a\r\n\r\nHEAD /next HTTP/1.1\r\nHost: a\r\n\r\n");
        assertThat(log.take())
                .matches("127\\.0\\.0\\.1 - - \\[\\d\\d/\\w{3}/\\d{4}(:\\d\\d){3} \\+0000] .*")
                .endsWith("\"GET /a/../\\\"b\\u009B HTTP/1.1\" 200 3");
        assertThat(log.take()).endsWith("\"HEAD /next HTTP/1.1\" 200 0");
    }
}
