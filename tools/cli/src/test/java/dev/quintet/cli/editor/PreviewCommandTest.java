package dev.quintet.cli.editor;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.quintet.cli.Quintet;
import dev.quintet.cli.Run;
import dev.quintet.cli.frame.Terminal;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(120)
class PreviewCommandTest {
    @TempDir
    Path folder;

    @Test
    void printsItsAddressAndServesTheFileUntilItIsStopped() throws Exception {
        Path file = Files.writeString(folder.resolve("site.txt"), "a = 'café';", ISO_8859_1);
        PipedInputStream printed = new PipedInputStream();
        Terminal terminal = new Terminal(
                InputStream.nullInputStream(), new PipedOutputStream(printed), OutputStream.nullOutputStream());
        FutureTask<Integer> status = new FutureTask<>(
                () -> Quintet.run(terminal, "preview", "--as", "sdl", "--encoding", "ISO-8859-1", file.toString()));
        Thread command = new Thread(status);
        command.start();
        try {
            String address = new BufferedReader(new InputStreamReader(printed, UTF_8)).readLine();

            assertThat(address).matches("http://127\\.0\\.0\\.1:[0-9]+/");
            assertThat(session(address)).contains("\"notation\":\"sdl\"", "a = 'café';");
        } finally {
            command.interrupt();
        }
        assertThat(status.get()).isZero();
    }

    @Test
    void namesAPortInUse() throws IOException {
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            String port = String.valueOf(taken.getLocalPort());
            assertWrongUsage(Run.of("preview", "--port", port), "cannot listen on port " + port);
        }
    }

    @Test
    void refusesAPortThatCannotBe() {
        assertWrongUsage(Run.of("preview", "--port", "65536"), "from 0 to 65535");
    }

    @Test
    void refusesAFileThatItCannotReadOrPlace() {
        assertWrongUsage(Run.of("preview", folder.resolve("missing.sdl").toString()), "no such file");
        assertWrongUsage(Run.of("preview", Run.file(folder, "notes.txt", "")), "--as");
    }

    private static void assertWrongUsage(Run run, String reason) {
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(reason);
        assertThat(run.out()).isEmpty();
    }

    private static String session(String address) throws IOException, InterruptedException {
        HttpRequest request = HttpRequest.newBuilder(URI.create(address + "api/session"))
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofString("{}"))
                .build();
        HttpClient client =
                HttpClient.newBuilder().proxy(HttpClient.Builder.NO_PROXY).build();
        return client.send(request, HttpResponse.BodyHandlers.ofString()).body();
    }
}
