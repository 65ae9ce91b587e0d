package dev.quintet.diagnostics;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One input, and the only place where bytes become text.
 *
 * <p>UTF-8 and UTF-16 are told apart with or without a byte-order mark, which is not part of the text. Line ends are
 * kept as they are; LF, CRLF and CR each end a line. Input that is too large or cannot be decoded still makes a source:
 * see {@link #problem()}. Sources are immutable and thread-safe, and equal only to themselves.
 */
public final class Source {
    private final String name;
    private final @Nullable Path path;
    private final byte @Nullable [] bytes;
    private final @Nullable Charset encoding;
    private final @Nullable Limits sizeExceeded;

    // Both are made on first use, since binary input needs neither. Racing threads make equal, immutable values.
    private @Nullable Decoded decoded;
    private @Nullable LineIndex lines;

    private Source(
            String name,
            @Nullable Path path,
            byte @Nullable [] bytes,
            @Nullable Charset encoding,
            @Nullable Limits sizeExceeded) {
        this.name = name;
        this.path = path;
        this.bytes = bytes;
        this.encoding = encoding;
        this.sizeExceeded = sizeExceeded;
    }

    /** Reads a file under the default limits. {@link Workspace#read(Path)} takes other limits and encodings. */
    public static Source read(Path path) throws IOException {
        return Workspace.standard().read(path);
    }

    /** Wraps text that belongs to no file. The name is what diagnostics show. */
    public static Source of(String name, String text) {
        return ofText(name, null, text);
    }

    /** Wraps text that stands for a file, such as an editor's unsaved buffer. */
    public static Source of(Path path, String text) {
        return ofText(path.toString(), path, text);
    }

    /** Wraps bytes that stand for a file. The array is not copied, and must not change afterwards. */
    public static Source of(Path path, byte[] bytes) {
        return ofBytes(path.toString(), path, bytes, null);
    }

    /** Wraps bytes that belong to no file. The array is not copied, and must not change afterwards. */
    public static Source of(String name, byte[] bytes) {
        return ofBytes(name, null, bytes, null);
    }

    static Source ofBytes(String name, @Nullable Path path, byte[] bytes, @Nullable Charset encoding) {
        return new Source(name, path, bytes, encoding, null);
    }

    static Source oversized(String name, @Nullable Path path, Limits limits) {
        return new Source(name, path, new byte[0], null, limits);
    }

    private static Source ofText(String name, @Nullable Path path, String text) {
        Source source = new Source(name, path, null, null, null);
        source.decoded = Decoded.clean(text, StandardCharsets.UTF_8);
        return source;
    }

    /** Returns the name that diagnostics show. */
    public String name() {
        return name;
    }

    /** Returns the file that this came from. Files that it names are found relative to that one. */
    public Optional<Path> path() {
        return Optional.ofNullable(path);
    }

    /** Returns the text, with U+FFFD for each run of bytes that could not be decoded. */
    public String text() {
        return decoded().text();
    }

    /** Returns the bytes as they were read, unless this was made from text. The caller must not change them. */
    public Optional<byte[]> bytes() {
        return Optional.ofNullable(bytes);
    }

    /** Returns the encoding that was asked for, if any. */
    public Optional<Charset> requestedEncoding() {
        return Optional.ofNullable(encoding);
    }

    /** Returns the same input decoded another way, for formats that declare their own encoding. */
    public Source withEncoding(Charset declared) {
        return bytes == null ? this : new Source(name, path, bytes, declared, sizeExceeded);
    }

    /** Returns {@code limit/size} if this was cut off while reading or is larger than the limits allow. */
    public Optional<Diagnostic> sizeProblem(Limits limits) {
        Limits passed = sizeExceeded;
        if (passed == null && (bytes != null ? bytes.length : text().length()) > limits.get(Limit.SIZE)) {
            passed = limits;
        }
        return Optional.ofNullable(passed).map(it -> it.exceeded(Limit.SIZE, unplaced(), "the input is too large"));
    }

    /** Returns why {@link #text()} is not the whole input: {@code limit/size}, or the first {@code source/encoding}. */
    public Optional<Diagnostic> problem() {
        return sizeExceeded != null ? sizeProblem(sizeExceeded) : decoded().problem(this);
    }

    /** Returns the offsets in the text, ascending, of each U+FFFD that stands for bytes that could not be decoded. */
    public List<Integer> undecodable() {
        return decoded().faults();
    }

    /** Returns the span between two UTF-16 offsets, the end excluded. */
    public Span span(int start, int end) {
        return new Span(this, start, end);
    }

    /** Returns a span that names this input and no place in it, for binary input and faults of the whole. */
    public Span unplaced() {
        return new Span(this, Span.NOWHERE, Span.NOWHERE);
    }

    /** Returns the line and column of a UTF-16 offset. */
    public Position position(int offset) {
        return lines().position(Math.max(0, Math.min(offset, text().length())));
    }

    /** Returns the number of lines, which is at least one. */
    public int lineCount() {
        return lines().count();
    }

    /** Returns a line without its line end. Lines count from 1, and a number out of range gives the nearest line. */
    public Span line(int number) {
        LineIndex index = lines();
        int line = Math.max(1, Math.min(number, index.count()));
        return span(index.start(line), index.end(line));
    }

    @Override
    public String toString() {
        return name;
    }

    private Decoded decoded() {
        Decoded result = decoded;
        if (result == null) {
            result = Decoded.from(bytes().orElseThrow(), encoding);
            decoded = result;
        }
        return result;
    }

    private LineIndex lines() {
        LineIndex result = lines;
        if (result == null) {
            result = new LineIndex(text());
            lines = result;
        }
        return result;
    }
}
