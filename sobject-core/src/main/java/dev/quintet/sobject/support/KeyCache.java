package dev.quintet.sobject.support;

import dev.quintet.sobject.SString;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;

/** The short strings that a reader met last. Records repeat their keys, so most need no check and no memory. */
public final class KeyCache {
    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final int LONGEST = 2 * Long.BYTES;
    private static final int SMALLEST_INPUT = 256;

    private final @Nullable SString[] strings;
    private final long[] contents;

    /** Sizes the cache for an input. */
    public KeyCache(int inputBytes) {
        int slots = inputBytes < SMALLEST_INPUT ? 0 : Integer.highestOneBit(Math.min(inputBytes / 16, 1024));
        strings = new SString[slots];
        contents = new long[2 * slots];
    }

    /** Returns what {@link SString#fromUtf8} does, or null for nothing. */
    public @Nullable SString string(byte[] bytes, int from, int to) {
        int length = to - from;
        if (length > LONGEST || from > bytes.length - LONGEST || strings.length == 0) {
            return SString.fromUtf8(bytes, from, to).orElse(null);
        }
        long low = word(bytes, from, length);
        long high = word(bytes, from + Long.BYTES, length - Long.BYTES);
        int slot = (int) (((low + 31 * high) * 0x9E3779B97F4A7C15L) >>> 54) & (strings.length - 1);
        SString known = strings[slot];
        if (known != null
                && contents[2 * slot] == low
                && contents[2 * slot + 1] == high
                && known.utf8Length() == length) {
            return known;
        }
        SString made = SString.fromUtf8(bytes, from, to).orElse(null);
        if (made != null && made.utf8Length() == length && made.isConstant()) {
            strings[slot] = made;
            contents[2 * slot] = low;
            contents[2 * slot + 1] = high;
        }
        return made;
    }

    private static long word(byte[] bytes, int at, int length) {
        long all = (long) LONGS.get(bytes, at);
        return length >= Long.BYTES ? all : all & ((1L << (Byte.SIZE * Math.max(0, length))) - 1);
    }
}
