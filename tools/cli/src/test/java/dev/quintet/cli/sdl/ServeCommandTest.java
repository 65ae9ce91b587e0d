package dev.quintet.cli.sdl;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.quintet.cli.Main;
import dev.quintet.cli.Run;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.InetAddress;
import java.net.Proxy;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@Timeout(120)
class ServeCommandTest {
    @TempDir
    Path folder;

    private Process server;
    private URI site;

    @AfterEach
    void stop() {
        if (server != null) {
            server.destroyForcibly();
        }
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "there is no SIGTERM")
    void servesLogsOutlivesABadReloadAndStopsCleanly() throws Exception {
        Path log = folder.resolve("access.log");
        start("a = 'café';", "--keep-on-error", "--encoding", "ISO-8859-1", "--access-log", log.toString());
        assertThat(get("/a?b")).isEqualTo("200 café");
        save("a = ");
        assertThat(get("/reload")).startsWith("500");
        save("a = 'thé';");
        assertThat(get("/reload")).startsWith("200");
        assertThat(get("/")).isEqualTo("200 thé");

        server.toHandle().destroy();
        assertThat(server.waitFor()).isZero();
        assertThat(errors()).startsWith("error[sdl/syntax]");
        assertThat(Files.readAllLines(log)).hasSize(4).anyMatch(it -> it.endsWith("\"GET /a?b HTTP/1.1\" 200 5"));
    }

    @Test
    void aBadReloadPrintsTheDiagnosticAndExitsWithOne() throws Exception {
        start("a = 'x';");
        save("a = ");
        assertThat(get("/reload")).startsWith("500");
        assertThat(server.waitFor()).isEqualTo(1);
        assertThat(errors()).containsOnlyOnce("error[sdl/syntax]").contains("site.sdl:1:4");
    }

    @Test
    void namesAPortInUse() throws IOException {
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            String port = String.valueOf(taken.getLocalPort());
            Run run = Run.withInput("a = ;", "sdl", "serve", "--port", port, "-");
            assertThat(run.status()).isEqualTo(2);
            assertThat(run.err()).contains(port, "already in use", "--port");
            assertThat(run.out()).isEmpty();
        }
    }

    @Test
    void refusesToStartOnBadInput() {
        assertThat(Run.withInput("a", "sdl", "serve", "--port", "0", "-").status())
                .isEqualTo(1);
        for (String option : List.of("--port=65536", "--idle-timeout=0", "--reload=maybe", "--access-log=" + folder)) {
            assertThat(Run.withInput("a = ;", "sdl", "serve", "--port=0", option, "-")
                            .status())
                    .as(option)
                    .isEqualTo(2);
        }
        Run missing =
                Run.of("sdl", "serve", "--port=0", folder.resolve("gone.sdl").toString());
        assertThat(missing.status()).isEqualTo(2);
        assertThat(missing.err()).contains("gone.sdl", "no such file");
    }

    private Path save(String rules) throws IOException {
        return Files.writeString(folder.resolve("site.sdl"), rules, ISO_8859_1);
    }

    private void start(String rules, String... options) throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        List<String> command = new ArrayList<>(List.of(java, "-cp", System.getProperty("java.class.path")));
        command.addAll(List.of(
                Main.class.getName(), "sdl", "serve", "--port", "0", save(rules).toString()));
        command.addAll(List.of(options));
        server = new ProcessBuilder(command).start();
        String address = server.inputReader(UTF_8).readLine();
        assertThat(address).matches("http://127\\.0\\.0\\.1:\\d+/");
        site = URI.create(address);
    }

    private String get(String target) throws IOException {
        HttpURLConnection request =
                (HttpURLConnection) site.resolve(target).toURL().openConnection(Proxy.NO_PROXY);
        int status = request.getResponseCode();
        try (InputStream body = status == 200 ? request.getInputStream() : request.getErrorStream()) {
            return status + " " + new String(body.readAllBytes(), UTF_8);
        }
    }

    /** Leaves out the line in which Java repeats options from the environment. */
    private String errors() throws IOException {
        return new String(server.getErrorStream().readAllBytes(), UTF_8).replaceAll("(?m)^.*Picked up .*\\R", "");
    }
}
