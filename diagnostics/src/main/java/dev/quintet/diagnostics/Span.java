package dev.quintet.diagnostics;

/**
 * A stretch of a source's text.
 *
 * @param source where it is
 * @param start the UTF-16 offset of its first character
 * @param end the UTF-16 offset after its last character
 */
public record Span(Source source, int start, int end) {
    static final int NOWHERE = -1;

    /** Checks that the span does not run backwards. */
    public Span {
        if (start < NOWHERE || end < start) {
            throw new IllegalArgumentException("not a span: " + start + " to " + end);
        }
    }

    /** Tells whether this has a place in the text, as all but {@link Source#unplaced()} do. */
    public boolean isPlaced() {
        return start != NOWHERE;
    }

    /** Returns the text that this covers. */
    public String text() {
        return isPlaced() ? source.text().substring(start, end) : "";
    }

    /** Returns the span from the start of this one to the end of a later one. */
    public Span to(Span last) {
        return new Span(source, start, Math.max(end, last.end));
    }

    /** Tells whether a cursor at the offset is in this span or at one of its ends. */
    public boolean touches(int offset) {
        return start <= offset && offset <= end;
    }

    /** Returns where this starts; 1:1 if it has no place. */
    public Position startPosition() {
        return isPlaced() ? source.position(start) : new Position(1, 1);
    }

    /** Returns the position after the last character; 1:1 if this has no place. */
    public Position endPosition() {
        return isPlaced() ? source.position(end) : new Position(1, 1);
    }

    /** Returns {@code name:line:column}, or the name alone if this has no place. */
    @Override
    public String toString() {
        return isPlaced() ? source.name() + ":" + startPosition() : source.name();
    }
}
