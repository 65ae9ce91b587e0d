package dev.quintet.benchmarks.sdl;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.quintet.sdl.Sdl;
import dev.quintet.sdl.Site;
import dev.quintet.server.SiteServer;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.eclipse.jetty.http.HttpField;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.PreEncodedHttpField;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.util.Callback;

/** The two servers of {@code tools/benchmarks/serve}. Takes {@code site} or {@code fixed}, and a rules file. */
public final class WrkTarget {
    private static final HttpField HTML = new PreEncodedHttpField(HttpHeader.CONTENT_TYPE, "text/html; charset=utf-8");

    private WrkTarget() {}

    /** Prints the address on loopback, and serves until the process is stopped. */
    public static void main(String[] args) throws Exception {
        Path rules = Path.of(args[1]);
        if (args[0].equals("site")) {
            try (SiteServer site = SiteServer.of(rules).start()) {
                System.out.println(site.uri());
                site.await();
            }
        } else {
            serveFixed(meanPageBytes(Sdl.read(rules)));
        }
    }

    private static int meanPageBytes(Site site) {
        return (int) IntStream.range(0, 1000)
                .map(number -> site.page("/news/" + number).getBytes(UTF_8).length)
                .average()
                .orElseThrow();
    }

    /** Jetty at its fastest: the handler never leaves the selector's thread, and sends no ETag. */
    private static void serveFixed(int size) throws Exception {
        byte[] body = new byte[size];
        Arrays.fill(body, (byte) 'x');
        Server jetty = new Server();
        HttpConfiguration http = new HttpConfiguration();
        http.setSendServerVersion(false);
        ServerConnector connector = new ServerConnector(jetty, new HttpConnectionFactory(http));
        connector.setHost("127.0.0.1");
        connector.setAcceptQueueSize(4096);
        jetty.addConnector(connector);
        jetty.setHandler(new Handler.Abstract.NonBlocking() {
            @Override
            public boolean handle(Request request, Response response, Callback done) {
                response.getHeaders().add(HTML).add(HttpHeader.CONTENT_LENGTH, size);
                response.write(true, ByteBuffer.wrap(body), done);
                return true;
            }
        });
        jetty.start();
        System.out.println("http://127.0.0.1:" + connector.getLocalPort() + "/");
        jetty.join();
    }
}
