package dev.quintet.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.quintet.diagnostics.DiagnosticException;
import dev.quintet.diagnostics.Limit;
import dev.quintet.diagnostics.Limits;
import dev.quintet.server.Client.Reply;
import java.io.IOException;
import java.net.BindException;
import java.net.SocketException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;

/** These run in a heap of 1 GiB. */
class SafetyTest extends ServerFixture {
    private static final String KILOBYTE = "k".repeat(1024);
    private static final Duration BRIEF = Duration.ofMillis(400);

    @Test
    void manyRunawayPagesCostOnlyTheirOwnRequests() throws IOException {
        List<Exception> problems = new CopyOnWriteArrayList<>();
        SiteServer server = serve(
                "a = 'fine'; :deep = deep deep; :wide = '" + KILOBYTE + "' wide;", it -> it.onProblem(problems::add));
        List<Client> runaways = new ArrayList<>();
        for (int number = 0; number < 24; number++) {
            runaways.add(connect(server));
            runaways.get(number).send("GET", number % 2 == 0 ? "/ss/deep/" : "/ss/wide/");
        }
        assertThat(Client.get(server, "/").body()).isEqualTo("fine");
        for (int number = 0; number < runaways.size(); number++) {
            Reply reply = runaways.get(number).reply();
            assertThat(reply.status()).isEqualTo(500);
            assertThat(reply.body()).startsWith(number % 2 == 0 ? "error[limit/steps]" : "error[limit/output]");
            assertThat(runaways.get(number).ask("GET", "/").body()).isEqualTo("fine");
        }
        assertThat(problems).hasSize(2);
    }

    @Test
    void lowLimitsHoldForSmallPagesToo() throws IOException {
        Limits limits = Limits.standard().with(Limit.OUTPUT, 3);
        Client client = connect(serve("a = 'abc'; :b = 'abcd'; ROBOTS_TXT = b;", it -> it.limits(limits)));
        assertThat(client.ask("GET", "/").status()).isEqualTo(200);
        assertThat(client.ask("HEAD", "/ss/b/").status()).isEqualTo(500);
        assertThat(client.ask("GET", "/robots.txt").status()).isEqualTo(500);
    }

    @Test
    void longPagesAreNotHeldForClientsThatDoNotRead() throws IOException {
        SiteServer server = serve("a = 'fine'; :big = x15;" + doublings(KILOBYTE, 15));
        for (int number = 0; number < 40; number++) {
            Client stalled = connect(server);
            stalled.send("GET", "/ss/big/");
            assertThat(stalled.head().headers()).containsEntry("Content-Length", String.valueOf(1 << 25));
        }
        assertThat(Client.get(server, "/").body()).isEqualTo("fine");
    }

    @Test
    void halfSentRequestsHoldNoThreads() throws IOException {
        SiteServer server = serve("a = 'fine';");
        for (int number = 0; number < 300; number++) {
            connect(server).write("GET / HTTP/1.1\r\nHo");
        }
        assertThat(Client.get(server, "/").body()).isEqualTo("fine");
    }

    @Test
    void idleAndTricklingClientsAreClosed() throws IOException {
        SiteServer server = serve("a = 'fine';", it -> it.idleTimeout(BRIEF));
        Client idle = connect(server);
        Client trickling = connect(server);
        assertThatThrownBy(() -> {
                    trickling.write("GET / HTTP/1.1\r\nX: ");
                    for (int sent = 0; sent < 1000; sent++) {
                        trickling.write("x");
                        Thread.sleep(BRIEF.toMillis() / 10);
                    }
                })
                .isInstanceOf(SocketException.class);
        assertThat(idle.isClosedByServer()).isTrue();
    }

    @Test
    void aClientThatWaitsForTheServerIsNotIdle() throws Exception {
        rules = "a = ;";
        RulesSource slow = () -> {
            try {
                Thread.sleep(rules.isEmpty() ? BRIEF.toMillis() * 5 : 0);
            } catch (InterruptedException e) {
                throw new IOException(e);
            }
            rules = "a = ;";
            return source();
        };
        SiteServer server = start(SiteServer.of(slow).idleTimeout(BRIEF.multipliedBy(2)));
        rules = "";
        assertThat(Client.get(server, "/reload").body()).isEqualTo("reloaded\n");
    }

    @Test
    void oversizedAndMalformedRequestsAreRefused() throws IOException {
        SiteServer server = serve("a = 'fine';", it -> it.accessLog(line -> {}));
        assertThat(Client.get(server, "/" + KILOBYTE.repeat(20)).status()).isEqualTo(414);
        assertThat(connect(server).ask("GET", "/", "X: " + KILOBYTE.repeat(20)).status())
                .isEqualTo(431);
        assertThat(connect(server).ask("GET", "/", "no colon").status()).isEqualTo(400);
        assertThat(connect(server)
                        .ask("POST", "/", "Content-Length: 99999999999")
                        .status())
                .isEqualTo(405);
        assertThat(Client.get(server, "/").body()).isEqualTo("fine");
    }

    @Test
    void stoppingLetsAPageUnderWayFinish() throws Exception {
        SiteServer server = serve("a = x14;" + doublings(KILOBYTE, 14));
        Client idle = connect(server);
        idle.ask("HEAD", "/");
        Client reader = connect(server);
        reader.send("GET", "/");
        Reply head = reader.head();

        new Thread(server::close).start();
        assertThat(idle.isClosedByServer()).isTrue();
        assertThat(reader.body(head).length()).isEqualTo(1 << 24);
        server.await();
    }

    @Test
    void listensOnLoopbackAndNamesAPortInUse() throws IOException {
        SiteServer first = serve("a = ;");
        int port = first.uri().getPort();
        assertThat(first.uri()).hasToString("http://127.0.0.1:" + port + "/");
        assertThatThrownBy(() -> serve("a = ;", it -> it.port(port)))
                .isInstanceOf(BindException.class)
                .hasMessage("cannot listen on 127.0.0.1:" + port + ": the port is already in use");
    }

    @Test
    void doesNotStartOnBadRules() {
        assertThatThrownBy(() -> serve("a")).isInstanceOf(DiagnosticException.class);
    }
}
