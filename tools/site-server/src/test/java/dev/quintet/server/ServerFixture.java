package dev.quintet.server;

import dev.quintet.diagnostics.Limits;
import dev.quintet.diagnostics.Source;
import dev.quintet.sdl.Sdl;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Timeout;

/** Starts servers and clients on loopback, and closes them after the test. */
@Timeout(180)
abstract class ServerFixture {
    private final List<AutoCloseable> opened = new ArrayList<>();

    /** What the next load reads. */
    volatile String rules = "";

    /** Returns rules for a rule {@code xN} that is a text repeated 2^N times, for each N up to the given one. */
    static String doublings(String text, int most) {
        StringBuilder rules = new StringBuilder("x0 = '" + text + "';");
        for (int n = 1; n <= most; n++) {
            rules.append("x" + n + " = x" + (n - 1) + " x" + (n - 1) + ";");
        }
        return rules.toString();
    }

    SiteServer serve(String text) throws IOException {
        return serve(text, settings -> settings);
    }

    SiteServer serve(String text, UnaryOperator<SiteServerBuilder> settings) throws IOException {
        rules = text;
        return start(settings.apply(SiteServer.of(this::source)));
    }

    SiteServer start(SiteServerBuilder settings) throws IOException {
        SiteServer server = settings.start();
        opened.add(0, server);
        return server;
    }

    Client connect(SiteServer server) throws IOException {
        Client client = new Client(server);
        opened.add(0, client);
        return client;
    }

    Source source() {
        return Source.of("site.sdl", rules);
    }

    /** Returns the page that the library makes. */
    String page(String key) {
        return Sdl.load(source(), Limits.standard()).orThrow().page(key);
    }

    @AfterEach
    void closeAll() throws Exception {
        for (AutoCloseable resource : opened) {
            resource.close();
        }
    }
}
