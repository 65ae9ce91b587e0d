package dev.quintet.preview.api;

import dev.quintet.diagnostics.Span;
import dev.quintet.preview.document.Document;
import org.jspecify.annotations.Nullable;

/**
 * A span, for the page.
 *
 * @param label the line and column, after the name of the input if that is another
 * @param range where it is in the editor, if it is there
 */
record Place(String label, @Nullable Range range) {
    record Range(int from, int to) {}

    static Place of(Span span, Document document) {
        if (!document.holds(span)) {
            return new Place(span.toString(), null);
        }
        return new Place(
                span.startPosition().toString(),
                new Range(document.shownOffset(span.start()), document.shownOffset(span.end())));
    }
}
