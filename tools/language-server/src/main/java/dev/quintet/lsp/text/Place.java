package dev.quintet.lsp.text;

import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Range;

/** A stretch of the text that the user sees, in UTF-16 offsets with the end excluded. */
public record Place(Text text, int start, int end) {
    public String content() {
        return text.content().substring(start, end);
    }

    public int length() {
        return end - start;
    }

    public Range range() {
        return new Range(text.position(start), text.position(end));
    }

    public Location location() {
        return new Location(text.uri(), range());
    }

    /** Tells whether two places are one, though their file may have been read twice. */
    public boolean isSame(Place other) {
        return start == other.start && end == other.end && text.isSameFile(other.text);
    }

    /** Tells whether two places overlap or meet. */
    public boolean touches(Place other) {
        return start <= other.end && other.start <= end && text.isSameFile(other.text);
    }
}
