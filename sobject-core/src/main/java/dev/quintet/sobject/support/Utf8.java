package dev.quintet.sobject.support;

import java.util.Arrays;

/** UTF-8, a sequence at a time. */
public final class Utf8 {
    private Utf8() {}

    /** Returns the length of the well-formed sequence that starts with a byte above 0x7F, or 0 if there is none. */
    public static int sequenceLength(byte[] bytes, int at, int end) {
        int lead = bytes[at] & 0xFF;
        int length = lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
        if (lead < 0xC2 || lead > 0xF4 || end - at < length || !continues(bytes[at + 1])) {
            return 0;
        } else if (length == 2) {
            return 2;
        }
        int second = bytes[at + 1] & 0xFF;
        boolean overlong = (lead == 0xE0 && second < 0xA0) || (lead == 0xF0 && second < 0x90);
        boolean noCharacter = (lead == 0xED && second >= 0xA0) || (lead == 0xF4 && second >= 0x90);
        return overlong || noCharacter || !continues(bytes[at + 2]) || !continues(bytes[at + length - 1]) ? 0 : length;
    }

    public static boolean continues(byte b) {
        return b < (byte) 0xC0;
    }

    /** Decodes a sequence of two to four bytes. */
    public static int codePoint(byte[] bytes, int at, int length) {
        int codePoint = bytes[at] & (0x7F >> length);
        for (int i = 1; i < length; i++) {
            codePoint = codePoint << 6 | (bytes[at + i] & 0x3F);
        }
        return codePoint;
    }

    /** Encodes a code point, and returns the offset after it. */
    public static int put(byte[] bytes, int at, int codePoint) {
        if (codePoint < 0x80) {
            bytes[at] = (byte) codePoint;
            return at + 1;
        }
        int length = codePoint < 0x800 ? 2 : codePoint < 0x10000 ? 3 : 4;
        int rest = codePoint;
        for (int i = length - 1; i > 0; i--) {
            bytes[at + i] = (byte) (0x80 | (rest & 0x3F));
            rest >>= 6;
        }
        bytes[at] = (byte) (0xFF00 >> length | rest);
        return at + length;
    }

    /** Some writers encode each surrogate by itself. This joins their pairs and drops the rest. */
    public static byte[] withoutSurrogates(byte[] bytes) {
        byte[] result = new byte[bytes.length];
        int size = 0;
        int at = 0;
        while (at < bytes.length) {
            char first = surrogateAt(bytes, at);
            if (first == 0) {
                result[size++] = bytes[at++];
            } else if (Character.isSurrogatePair(first, surrogateAt(bytes, at + 3))) {
                size = put(result, size, Character.toCodePoint(first, surrogateAt(bytes, at + 3)));
                at += 6;
            } else {
                at += 3;
            }
        }
        return Arrays.copyOf(result, size);
    }

    private static char surrogateAt(byte[] bytes, int at) {
        boolean found = at + 2 < bytes.length
                && bytes[at] == (byte) 0xED
                && (bytes[at + 1] & 0xE0) == 0xA0
                && continues(bytes[at + 2]);
        return found ? (char) codePoint(bytes, at, 3) : 0;
    }
}
