package dev.quintet.preview;

import dev.quintet.diagnostics.Source;
import dev.quintet.diagnostics.Workspace;
import dev.quintet.diagnostics.notation.Notation;
import dev.quintet.diagnostics.notation.Notations;
import dev.quintet.preview.api.Api;
import dev.quintet.preview.document.Documents;
import dev.quintet.preview.document.OpenedFile;
import dev.quintet.preview.http.LoopbackServer;
import java.io.IOException;
import java.net.URI;
import java.util.Optional;
import java.util.function.Consumer;

/** A running preview: a page on loopback where people try out notations. */
public final class Preview implements AutoCloseable {
    private final LoopbackServer server;

    private Preview(LoopbackServer server) {
        this.server = server;
    }

    /** Begins to set up a preview of the notations. The workspace gives the limits and reads files. */
    public static Builder of(Notations notations, Workspace workspace) {
        return new Builder(notations, workspace);
    }

    /** Returns the address of the page. */
    public URI uri() {
        return server.uri();
    }

    /** Waits until the preview is closed. */
    public void join() throws InterruptedException {
        server.join();
    }

    @Override
    public void close() {
        server.close();
    }

    /** The settings of a preview that has yet to start. */
    public static final class Builder {
        private final Notations notations;
        private final Workspace workspace;
        private Optional<OpenedFile> file = Optional.empty();
        private Consumer<Throwable> onBug = bug -> {};

        private Builder(Notations notations, Workspace workspace) {
            this.notations = notations;
            this.workspace = workspace;
        }

        /** Opens the page on a source. If that has a path, the page follows the file as it changes. */
        public Builder opening(Notation notation, Source source) {
            file = Optional.of(new OpenedFile(notation, source, workspace));
            return this;
        }

        /** Takes what a notation throws. The page says that it failed, and the preview goes on. */
        public Builder onBug(Consumer<Throwable> listener) {
            onBug = listener;
            return this;
        }

        /** Starts to listen on a port, or on any free one for 0. */
        public Preview start(int port) throws IOException {
            Api api = new Api(notations, new Documents(notations, workspace.limits(), file));
            return new Preview(LoopbackServer.start(port, api.endpoints(), onBug));
        }
    }
}
