package dev.quintet.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.quintet.sdl.Site;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.HashMap;

/** A page in UTF-8, a block at a time. */
final class PageBytes {
    private static final int BLOCK = 16 * 1024;

    private final Reader page;
    private final char[] block = new char[BLOCK + 1];
    private boolean ended;

    PageBytes(Site site, String key) {
        page = site.reader(key, new HashMap<>());
    }

    boolean hasNext() {
        return !ended;
    }

    /** Returns the next block. The last may be empty. */
    byte[] next() {
        int length = fill(0, BLOCK);
        if (!ended && Character.isHighSurrogate(block[length - 1])) {
            length = fill(length, length + 1);
        }
        return new String(block, 0, length).getBytes(UTF_8);
    }

    private int fill(int from, int to) {
        int filled = from;
        try {
            while (filled < to && !ended) {
                int count = page.read(block, filled, to - filled);
                ended = count < 0;
                filled += Math.max(count, 0);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return filled;
    }
}
