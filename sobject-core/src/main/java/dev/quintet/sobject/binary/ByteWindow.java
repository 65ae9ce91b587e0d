package dev.quintet.sobject.binary;

import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.diagnostics.DiagnosticException;
import dev.quintet.diagnostics.Limit;
import dev.quintet.diagnostics.Limits;
import dev.quintet.diagnostics.Source;
import dev.quintet.diagnostics.Span;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The bytes of the object being read: a whole array, or as much of a stream as has been needed. */
public final class ByteWindow {
    private static final VarHandle INTS = MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.BIG_ENDIAN);

    byte[] bytes;
    int at;
    int end;

    private final Source source;
    private final @Nullable InputStream stream;
    private final Limits limits;
    private int objectStart;
    private long dropped;

    public ByteWindow(Source source, byte[] bytes) {
        this.source = source;
        this.stream = null;
        this.limits = Limits.standard();
        this.bytes = bytes;
        this.end = bytes.length;
    }

    public ByteWindow(InputStream stream, Limits limits) {
        this.source = Source.of("<stream>", "");
        this.stream = stream;
        this.limits = limits;
        this.bytes = new byte[8192];
    }

    /** Lets go of what has been read from a stream, and tells whether another object starts. */
    public boolean startObject() {
        if (at >= end - at) {
            System.arraycopy(bytes, at, bytes, 0, end - at);
            dropped += at;
            end -= at;
            at = 0;
        }
        objectStart = at;
        return at < end || fill();
    }

    boolean isStream() {
        return stream != null;
    }

    /** Refuses an object from a stream that is past the size limit, or would be with more bytes. */
    void checkSize(long more) {
        if (stream != null && more > limits.get(Limit.SIZE) - (at - objectStart)) {
            throw new DiagnosticException(
                    limits.exceeded(Limit.SIZE, span(), "the object at " + place(objectStart) + " is too large"));
        }
    }

    /** Tells whether so many more bytes are there, and waits for those of a stream. */
    boolean has(long count) {
        return count <= end - at || waitFor(count);
    }

    int nextByte() {
        require(1);
        return bytes[at++] & 0xFF;
    }

    /** Reads a big-endian two's-complement number of a storage size up to 64 bits. */
    long nextSigned(int size) {
        int count = Layout.bytesOf(size);
        require(count);
        int from = at;
        at += count;
        return switch (size) {
            case Layout.SIZE_0 -> 0;
            case Layout.SIZE_8 -> bytes[from];
            case Layout.SIZE_16 -> bytes[from] << 8 | (bytes[from + 1] & 0xFF);
            case Layout.SIZE_32 -> intAt(from);
            default -> (long) intAt(from) << 32 | Integer.toUnsignedLong(intAt(from + 4));
        };
    }

    DiagnosticException bad(int offset, String what) {
        return new DiagnosticException(
                Diagnostic.error("sobject/bad-binary", span(), "at " + place(offset) + ", " + what));
    }

    String place(int offset) {
        return "byte offset " + (dropped + offset);
    }

    Span span() {
        return source.unplaced();
    }

    private int intAt(int offset) {
        return (int) INTS.get(bytes, offset);
    }

    private void require(int count) {
        if (!has(count)) {
            throw bad(end, "the input ends before the object does");
        }
    }

    private boolean waitFor(long count) {
        while (count > end - at) {
            // A forged length in a short stream is the input's fault, so the limit counts only bytes that came.
            checkSize(end - at + 1L);
            if (!fill()) {
                return false;
            }
        }
        return true;
    }

    private boolean fill() {
        if (stream == null) {
            return false;
        } else if (end == bytes.length) {
            bytes = Arrays.copyOf(bytes, (int) Math.min(2L * end, Integer.MAX_VALUE - 8));
        }
        try {
            int count = stream.read(bytes, end, bytes.length - end);
            end += Math.max(0, count);
            return count > 0;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
