package dev.quintet.sobject.support;

import dev.quintet.diagnostics.Limit;
import dev.quintet.diagnostics.Limits;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;

/** A growing array of bytes that stops at the output limit. */
public final class ByteSink {
    // Writers reserve for the longest case, so there is always this much room beyond the limit.
    private static final int SLACK = 32;

    private final Limits limits;
    private final long most;
    private byte[] bytes;
    private int size;

    /** Starts with room for an object of the given weight, as far as that can be guessed. */
    public ByteSink(long weight, Limits limits) {
        this.limits = limits;
        this.most = limits.get(Limit.OUTPUT);
        this.bytes = new byte[(int) Math.min(weight + weight / 2, most) + SLACK];
    }

    /** Makes room after {@link #size()}, and returns the array for the caller to fill and {@link #resize}. */
    public byte[] reserve(int count) {
        if (bytes.length - size < count) {
            grow(count);
        }
        return bytes;
    }

    public int size() {
        return size;
    }

    public void resize(int newSize) {
        size = newSize;
    }

    public void put(int b) {
        reserve(1)[size++] = (byte) b;
    }

    public void put(byte[] more) {
        System.arraycopy(more, 0, reserve(more.length), size, more.length);
        size += more.length;
    }

    public void putAscii(String text) {
        byte[] target = reserve(text.length());
        for (int i = 0; i < text.length(); i++) {
            target[size + i] = (byte) text.charAt(i);
        }
        size += text.length();
    }

    public byte[] toByteArray() {
        return Arrays.copyOf(bytes, checkedSize());
    }

    public void writeTo(OutputStream out) throws IOException {
        out.write(bytes, 0, checkedSize());
    }

    private int checkedSize() {
        if (size > most) {
            throw Faults.tooLarge(limits);
        }
        return size;
    }

    private void grow(int count) {
        long needed = (long) size + count;
        if (needed > most + SLACK) {
            throw Faults.tooLarge(limits);
        }
        bytes = Arrays.copyOf(bytes, (int) Math.min(Math.max(needed, 2L * bytes.length), most + SLACK));
    }
}
