package dev.quintet.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.quintet.diagnostics.DiagnosticException;
import dev.quintet.server.Client.Reply;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReloadTest extends ServerFixture {
    @TempDir
    Path folder;

    @Test
    void readsTheSameFileAgainAndOnlyWhenAsked() throws IOException {
        Path file = Files.writeString(folder.resolve("site.sdl"), "a = 'old';");
        Client client = connect(start(SiteServer.of(file)));
        Files.writeString(file, "a = 'new'; ROBOTS_TXT = 'welcome';");
        Reply old = client.ask("GET", "/");
        assertThat(old.body()).isEqualTo("old");

        assertThat(client.ask("GET", "/reload").status()).isEqualTo(200);
        assertThat(client.ask("GET", "/", "If-None-Match: " + old.headers().get("ETag"))
                        .body())
                .isEqualTo("new");
        assertThat(client.ask("GET", "/robots.txt").body()).isEqualTo("welcome");
    }

    @Test
    void aHundredReloadsUnderLoadFailNoRequestAndMixNoPage() throws Exception {
        SiteServer server = serve(version(0));
        AtomicInteger confirmed = new AtomicInteger();
        AtomicBoolean over = new AtomicBoolean();
        Semaphore served = new Semaphore(0);
        List<FutureTask<Integer>> visitors = new ArrayList<>();
        for (int number = 0; number < 8; number++) {
            Client client = connect(server);
            String target = number == 0 ? "/ss/big/" : "/" + number;
            visitors.add(new FutureTask<>(() -> {
                int pages = 0;
                for (; !over.get(); pages++) {
                    int oldest = confirmed.get();
                    assertWhollyOneVersion(client.ask("GET", target), target, oldest);
                    served.release();
                }
                return pages;
            }));
            new Thread(visitors.get(number)).start();
        }

        Client admin = connect(server);
        for (int version = 1; version <= 100 && visitors.stream().noneMatch(FutureTask::isDone); version++) {
            rules = version(version);
            assertThat(admin.ask("GET", "/reload").status()).isEqualTo(200);
            confirmed.set(version);
            served.drainPermits();
            assertThat(served.tryAcquire(16, 1, TimeUnit.MINUTES)).isTrue();
        }
        over.set(true);
        for (FutureTask<Integer> visitor : visitors) {
            assertThat(visitor.get()).isPositive();
        }
        assertThat(confirmed).hasValue(100);
    }

    @Test
    void newRequestsWaitForTheNewRules() throws Exception {
        Semaphore reading = new Semaphore(0);
        Semaphore mayRead = new Semaphore(1);
        rules = "a = 'old';";
        SiteServer server = start(SiteServer.of(() -> {
            reading.release();
            mayRead.acquireUninterruptibly();
            return source();
        }));
        Client admin = connect(server);
        admin.send("GET", "/reload");
        reading.acquire(2);

        Client visitor = connect(server);
        visitor.send("GET", "/");
        assertThat(connect(server).ask("POST", "/").status()).isEqualTo(405);
        assertThat(visitor.hasReply()).isFalse();
        rules = "a = 'new';";
        mayRead.release();
        assertThat(visitor.reply().body()).isEqualTo("new");
        assertThat(admin.reply().status()).isEqualTo(200);
    }

    @Test
    void aSlowReaderDoesNotHoldAReloadUpAndKeepsItsVersion() throws IOException {
        SiteServer server = serve("a = x14;" + doublings("o".repeat(1024), 14));
        Client slow = connect(server);
        slow.send("GET", "/");
        Reply head = slow.head();
        rules = "a = 'new';";
        assertThat(Client.get(server, "/reload").status()).isEqualTo(200);
        assertThat(slow.body(head).equals("o".repeat(1 << 24))).isTrue();
    }

    @Test
    void aParseErrorStopsTheServer() throws IOException {
        SiteServer server = serve("a = 'old';");
        Client idle = connect(server);
        idle.ask("GET", "/");
        rules = "a = ";
        assertThat(Client.get(server, "/reload").status()).isEqualTo(500);
        assertThatThrownBy(server::await)
                .isInstanceOf(DiagnosticException.class)
                .hasMessageContaining("sdl/syntax");
        assertThat(idle.isClosedByServer()).isTrue();
    }

    @Test
    void soDoesAFileThatIsGone() throws IOException {
        Path file = Files.writeString(folder.resolve("site.sdl"), "a = ;");
        SiteServer server = start(SiteServer.of(file));
        Files.delete(file);
        assertThat(Client.get(server, "/reload").body()).contains("no such file");
        assertThatThrownBy(server::await).isInstanceOf(NoSuchFileException.class);
    }

    @Test
    void keepOnErrorKeepsTheOldRules() throws IOException {
        List<Exception> problems = new CopyOnWriteArrayList<>();
        Client client = connect(serve("a = 'old';", it -> it.keepOnError(true).onProblem(problems::add)));
        rules = "a = ";
        Reply refused = client.ask("GET", "/reload");
        assertThat(refused.status()).isEqualTo(500);
        assertThat(refused.body()).contains("site.sdl:1:4: error[sdl/syntax]");
        assertThat(problems).hasSize(1);
        assertThat(client.ask("GET", "/").body()).isEqualTo("old");

        rules = "a = 'mended';";
        assertThat(client.ask("HEAD", "/reload").status()).isEqualTo(200);
        assertThat(client.ask("GET", "/").body()).isEqualTo("mended");
    }

    @Test
    void aCallerThatIsNotAllowedChangesNothing() throws IOException {
        Client client = connect(serve("a = 'old';", it -> it.reload(ReloadAccess.OFF)));
        rules = "a = 'new';";
        assertThat(client.ask("GET", "/reload").status()).isEqualTo(403);
        assertThat(client.ask("GET", "/").body()).isEqualTo("old");
    }

    @Test
    void localMeansLoopback() throws IOException {
        InetSocketAddress remote = new InetSocketAddress(InetAddress.getByAddress(new byte[] {(byte) 192, 0, 2, 1}), 1);
        InetSocketAddress local = new InetSocketAddress(InetAddress.getLoopbackAddress(), 1);
        assertThat(ReloadAccess.values()).filteredOn(it -> it.allows(remote)).containsExactly(ReloadAccess.ANY);
        assertThat(ReloadAccess.values())
                .filteredOn(it -> it.allows(local))
                .containsExactly(ReloadAccess.LOCAL, ReloadAccess.ANY);
    }

    private static String version(int number) {
        return "a = x6; :big = x15;" + doublings(number + " ", 15);
    }

    private static void assertWhollyOneVersion(Reply reply, String target, int oldest) {
        assertThat(reply.status()).isEqualTo(200);
        String version = reply.body().substring(0, reply.body().indexOf(' '));
        assertThat(Integer.parseInt(version)).isGreaterThanOrEqualTo(oldest);
        assertThat(reply.body()).isEqualTo((version + " ").repeat(target.startsWith("/ss/") ? 1 << 15 : 1 << 6));
    }
}
