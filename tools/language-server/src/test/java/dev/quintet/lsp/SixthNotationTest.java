package dev.quintet.lsp;

import static dev.quintet.lsp.Json.number;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.diagnostics.Limits;
import dev.quintet.diagnostics.Source;
import dev.quintet.diagnostics.Workspace;
import dev.quintet.diagnostics.notation.Explanation;
import dev.quintet.diagnostics.notation.Notation;
import dev.quintet.diagnostics.notation.Notations;
import dev.quintet.diagnostics.notation.Parse;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;

/** A notation that the server has never heard of, and that stalls or fails when its text says so. */
class SixthNotationTest extends EditorSession {
    private final List<String> checked = new CopyOnWriteArrayList<>();
    private final CompletableFuture<Boolean> stalled = new CompletableFuture<>();
    private final CompletableFuture<Boolean> released = new CompletableFuture<>();

    @Override
    Notations notations() {
        return Notations.of(new Sixth());
    }

    @Test
    void neitherChecksNorPublishesWhatALaterChangeOvertook() {
        Buffer file = stall();
        for (int i = 1; i <= 20; i++) {
            file.set("edit " + i);
        }
        release();

        assertThat(file.problems()).containsExactly("sixth/seen 0:0");
        assertThat(checked).containsExactly("first", "stall", "edit 20");
        assertThat(file.history()).extracting(it -> number(it, "version")).containsExactly(1, 22);
    }

    @Test
    void answersACancelledRequestWithoutWaitingForItsTurn() {
        int id = client.post("textDocument/documentSymbol", stall().params(Map.of()));
        client.tell("$/cancelRequest", Map.of("id", id));

        assertThat(number(client.response(id), "error.code")).isEqualTo(-32800);
        release();
    }

    @Test
    void checksOnlyTheFileThatChanged() {
        Buffer one = open("one.six", "one");
        open("two.six", "two");
        one.set("one again");
        one.diagnostics();

        assertThat(checked).containsExactly("one", "two", "one again");
    }

    @Test
    void survivesANotationThatThrows() {
        Buffer file = open("a.six", "fail");
        assertThat(file.problems()).containsExactly("internal 0:0");
        assertThat(number(client.call("textDocument/semanticTokens/full", file.params(Map.of())), "error.code"))
                .isEqualTo(-32603);

        file.set("mended");
        assertThat(file.problems()).containsExactly("sixth/seen 0:0");
        assertThat(client.log).hasSize(2).allMatch(it -> it.contains("StackOverflowError"));
        client.log.clear();
    }

    private Buffer stall() {
        Buffer file = open("a.six", "first");
        file.set("stall");
        stalled.orTimeout(Client.PATIENCE_SECONDS, SECONDS).join();
        return file;
    }

    private void release() {
        // The thread that reads refuses this itself, so the answer shows that it has read all that came before.
        client.call("unknown", Map.of());
        released.complete(true);
    }

    private final class Sixth implements Notation {
        @Override
        public String name() {
            return "sixth";
        }

        @Override
        public String title() {
            return "Sixth";
        }

        @Override
        public List<String> extensions() {
            return List.of("six");
        }

        @Override
        public List<Source> grammar() {
            return List.of();
        }

        @Override
        public Parse parse(Source source, Limits limits) {
            failIfTold(source);
            return new Parse(List.of(), Optional.empty(), List.of());
        }

        @Override
        public List<Diagnostic> check(Source source, Workspace workspace) {
            checked.add(source.text());
            failIfTold(source);
            if (source.text().equals("stall")) {
                stalled.complete(true);
                released.orTimeout(Client.PATIENCE_SECONDS, SECONDS).join();
            }
            return List.of(Diagnostic.warning("sixth/seen", source.unplaced(), source.text()));
        }

        @Override
        public List<Explanation> explanations() {
            return List.of();
        }

        private static void failIfTold(Source source) {
            if (source.text().equals("fail")) {
                throw new StackOverflowError();
            }
        }
    }
}
