package dev.quintet.diagnostics;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Where inputs come from, and the limits on them. A notation reads every file that an input names through its
 * workspace, so an editor can put unsaved text in a file's place and a server can forbid files. Immutable.
 */
public final class Workspace {
    private static final Workspace STANDARD = new Workspace(Limits.standard(), null, null);

    private final Limits limits;
    private final @Nullable Charset encoding;
    private final @Nullable Loader loader;

    /** Finds the source at a path. */
    @FunctionalInterface
    public interface Loader {
        /** Returns the source at the path, or throws to say why there is none. */
        Source load(Path path) throws IOException;
    }

    private Workspace(Limits limits, @Nullable Charset encoding, @Nullable Loader loader) {
        this.limits = limits;
        this.encoding = encoding;
        this.loader = loader;
    }

    /** Returns the file system, under the default limits and with encodings detected. */
    public static Workspace standard() {
        return STANDARD;
    }

    /** Returns this with other limits. */
    public Workspace withLimits(Limits other) {
        return new Workspace(other, encoding, loader);
    }

    /** Returns this with the encoding of all inputs that have no byte-order mark. */
    public Workspace withEncoding(Charset charset) {
        return new Workspace(limits, charset, loader);
    }

    /** Returns this with a loader in place of the file system. */
    public Workspace withLoader(Loader other) {
        return new Workspace(limits, encoding, other);
    }

    /** Returns the limits. */
    public Limits limits() {
        return limits;
    }

    /** Reads a file. One that is too large is not read, and has a {@link Source#problem()}. */
    public Source read(Path path) throws IOException {
        if (loader != null) {
            return loader.load(path);
        }
        if (Files.isDirectory(path)) {
            throw new FileSystemException(path.toString(), null, "it is a folder");
        }
        if (Files.size(path) > limits.get(Limit.SIZE)) {
            return Source.oversized(path.toString(), path, limits);
        }
        try (InputStream in = Files.newInputStream(path)) {
            return read(path.toString(), path, in);
        }
    }

    /** Reads a stream to its end or to the size limit, and leaves it open. */
    public Source read(String name, InputStream in) throws IOException {
        return read(name, null, in);
    }

    private Source read(String name, @Nullable Path path, InputStream in) throws IOException {
        int most = (int) limits.get(Limit.SIZE);
        byte[] bytes = in.readNBytes(most + 1);
        return bytes.length > most ? Source.oversized(name, path, limits) : Source.ofBytes(name, path, bytes, encoding);
    }
}
