package dev.quintet.sobject;

import dev.quintet.diagnostics.DiagnosticException;
import dev.quintet.diagnostics.Limits;
import dev.quintet.sobject.binary.BinaryReader;
import dev.quintet.sobject.binary.ByteWindow;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Optional;

/**
 * Reads binary objects one by one from a stream. It may read ahead, but never waits for bytes beyond the object that
 * was asked for. The size limit applies to each object. Not thread-safe, and of no use after a failure.
 */
public final class BinaryInput implements Closeable {
    private final InputStream in;
    private final Limits limits;
    private final ByteWindow window;

    /** Reads under the default limits. */
    public BinaryInput(InputStream in) {
        this(in, Limits.standard());
    }

    /** Reads under other limits. */
    public BinaryInput(InputStream in, Limits limits) {
        this.in = in;
        this.limits = limits;
        this.window = new ByteWindow(in, limits);
    }

    /**
     * Returns the next object, or nothing if the stream ends before it starts.
     *
     * @throws DiagnosticException if the bytes are no object, with their offset in the stream
     */
    public Optional<SObject> next() throws IOException {
        try {
            return window.startObject()
                    ? Optional.of(limits.onDeepStack(new BinaryReader(window, limits)::next))
                    : Optional.empty();
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    /** Closes the stream. */
    @Override
    public void close() throws IOException {
        in.close();
    }
}
