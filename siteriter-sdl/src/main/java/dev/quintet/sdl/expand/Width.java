package dev.quintet.sdl.expand;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** How a site's text is held in bytes: the two ways of a {@link String}, so that making one is a plain copy. */
enum Width {
    NARROW(1),
    WIDE(2);

    final int bytes;

    Width(int bytes) {
        this.bytes = bytes;
    }

    static boolean isNarrow(String text) {
        return text.chars().allMatch(c -> c <= 0xFF);
    }

    byte[] encode(String text) {
        if (this == NARROW) {
            return text.getBytes(ISO_8859_1);
        }
        // The UTF-16 charsets would replace half a surrogate pair.
        ByteBuffer encoded = ByteBuffer.allocate(text.length() * bytes).order(ByteOrder.nativeOrder());
        encoded.asCharBuffer().put(text);
        return encoded.array();
    }

    String decode(byte[] encoded, int length) {
        if (this == NARROW) {
            return new String(encoded, 0, length, ISO_8859_1);
        }
        char[] text = new char[length / bytes];
        ByteBuffer.wrap(encoded).order(ByteOrder.nativeOrder()).asCharBuffer().get(text);
        return new String(text);
    }
}
