package dev.quintet.sdl.expand;

import java.io.Reader;
import java.util.Objects;

/** An expansion that goes on as it is read. */
public final class PageReader extends Reader {
    private final Expansion expansion;
    private String chunk = "";
    private int position;

    public PageReader(Expansion expansion) {
        this.expansion = expansion;
    }

    @Override
    public int read(char[] buffer, int offset, int length) {
        Objects.checkFromIndexSize(offset, length, buffer.length);
        if (position == chunk.length() && !expansion.isFinished()) {
            chunk = expansion.nextChunk();
            position = 0;
        }
        int count = Math.min(length, chunk.length() - position);
        chunk.getChars(position, position + count, buffer, offset);
        position += count;
        return count == 0 && length > 0 ? -1 : count;
    }

    @Override
    public void close() {}
}
