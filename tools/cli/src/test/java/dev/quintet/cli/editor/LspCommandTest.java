package dev.quintet.cli.editor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.quintet.cli.Run;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class LspCommandTest {
    private static final String INITIALIZE = "{'jsonrpc':'2.0','id':1,'method':'initialize','params':{}}";
    private static final String OPEN = "{'jsonrpc':'2.0','method':'textDocument/didOpen','params':{'textDocument':"
            + "{'uri':'untitled:a','languageId':'sdl','version':1,'text':'page = nobody;'}}}";
    private static final String SHUTDOWN = "{'jsonrpc':'2.0','id':2,'method':'shutdown'}";
    private static final String EXIT = "{'jsonrpc':'2.0','method':'exit'}";

    @Test
    void answersAWholeSessionSentAtOnceWithNothingButMessages() {
        Run run = Run.withInput(framed(INITIALIZE, OPEN, SHUTDOWN, EXIT), "lsp", "--stdio");

        assertThat(run.status()).isZero();
        assertThat(run.err()).isEmpty();
        String[] bodies = run.out().substring(run.out().indexOf('{')).split("Content-Length: \\d+\r\n\r\n", -1);
        assertThat(bodies).hasSize(3);
        assertThat(bodies[0]).contains("\"capabilities\"");
        assertThat(bodies[1]).contains("sdl/undefined-symbol");
        assertThat(bodies[2]).contains("\"id\":2", "\"result\":null");
        assertThat(run.out()).isEqualTo(framed(bodies));
    }

    @Test
    void exitsWithOneUnlessShutdownCameFirst() {
        assertThat(Run.withInput(framed(INITIALIZE, EXIT), "lsp").status()).isEqualTo(1);
        assertThat(Run.withInput(framed(INITIALIZE), "lsp").status()).isEqualTo(1);
        assertThat(Run.withInput("", "lsp")).isEqualTo(new Run(1, "", ""));
        assertThat(Run.withInput(framed(INITIALIZE, SHUTDOWN), "lsp").status()).isZero();
    }

    @Test
    void takesLimits() {
        Run run = Run.withInput(framed(INITIALIZE, OPEN, SHUTDOWN, EXIT), "lsp", "--limit", "size=5");

        assertThat(run.out()).contains("limit/size");
    }

    private static String framed(String... bodies) {
        return Arrays.stream(bodies)
                .map(body -> "Content-Length: " + body.getBytes(UTF_8).length + "\r\n\r\n" + body.replace('\'', '"'))
                .collect(Collectors.joining());
    }
}
