package dev.quintet.diagnostics;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Tells the encoding of a text from its bytes. */
final class Encodings {
    private static final int SAMPLE_BYTES = 8192;

    private Encodings() {}

    /** A byte-order mark outranks a request, so one flag can serve a folder of mixed files. */
    static Charset detect(byte[] bytes, @Nullable Charset requested) {
        if (requested != null && hasUtf32Mark(bytes)) {
            return requested;
        } else if (startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
            return UTF_8;
        } else if (startsWith(bytes, 0xFF, 0xFE) && !hasUtf32Mark(bytes)) {
            return UTF_16LE;
        } else if (startsWith(bytes, 0xFE, 0xFF)) {
            return UTF_16BE;
        } else if (requested == null) {
            return hasUtf32Mark(bytes) ? UTF_8 : guess(bytes);
        }
        // "UTF-16" leaves the byte order open.
        return requested.equals(StandardCharsets.UTF_16) && guess(bytes).equals(UTF_16LE) ? UTF_16LE : requested;
    }

    static boolean hasUtf32Mark(byte[] bytes) {
        return startsWith(bytes, 0xFF, 0xFE, 0, 0) || startsWith(bytes, 0, 0, 0xFE, 0xFF);
    }

    static boolean isUtf16(Charset charset) {
        return charset.name().startsWith("UTF-16");
    }

    /**
     * Every notation has ASCII punctuation, which UTF-16 pairs with a zero byte. UTF-8 text may hold a NUL too, inside
     * a literal, so the pairs must also be common or stand at an end of the file.
     */
    private static Charset guess(byte[] bytes) {
        int pairs = Math.min(bytes.length, SAMPLE_BYTES) / 2;
        int little = 0;
        int big = 0;
        for (int at = 0; at < 2 * pairs; at += 2) {
            little += isAsciiUnit(bytes[at], bytes[at + 1]) ? 1 : 0;
            big += isAsciiUnit(bytes[at + 1], bytes[at]) ? 1 : 0;
        }
        int most = Math.max(little, big);
        if (most == 0) {
            return UTF_8;
        }
        int high = little >= big ? 1 : 0;
        boolean atAnEnd = bytes[high] == 0 || (bytes.length % 2 == 0 && bytes[bytes.length - 2 + high] == 0);
        if (!atAnEnd && (most < 3 || most * 4 < pairs)) {
            return UTF_8;
        }
        return little >= big ? UTF_16LE : UTF_16BE;
    }

    private static boolean isAsciiUnit(byte low, byte high) {
        return high == 0 && low >= '\t';
    }

    private static boolean startsWith(byte[] bytes, int... prefix) {
        for (int i = 0; i < prefix.length; i++) {
            if (i >= bytes.length || (bytes[i] & 0xFF) != prefix[i]) {
                return false;
            }
        }
        return true;
    }
}
