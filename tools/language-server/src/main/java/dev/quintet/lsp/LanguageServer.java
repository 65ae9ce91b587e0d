package dev.quintet.lsp;

import dev.quintet.diagnostics.Workspace;
import dev.quintet.diagnostics.notation.Notations;
import dev.quintet.lsp.rpc.Connection;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.function.Consumer;

/** Speaks the Language Server Protocol for a set of notations. */
public final class LanguageServer {
    private final Notations notations;
    private final Workspace disk;
    private final Consumer<String> log;

    /**
     * Makes a server.
     *
     * @param disk reads the files that are not open in the editor, and has the limits
     * @param log takes a line for each fault of the client, the server or a notation
     */
    public LanguageServer(Notations notations, Workspace disk, Consumer<String> log) {
        this.notations = notations;
        this.disk = disk;
        this.log = log;
    }

    /**
     * Serves one client until it sends {@code exit} or its stream ends.
     *
     * @return whether the client asked for {@code shutdown} first, which the protocol wants for exit status 0
     */
    public boolean serve(InputStream in, OutputStream out) {
        Connection connection = new Connection(out, log);
        new Session(connection, notations, disk, log).route();
        return connection.listen(in);
    }
}
