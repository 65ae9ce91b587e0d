package dev.quintet.lsp.text;

import dev.quintet.diagnostics.Source;
import dev.quintet.diagnostics.Span;
import java.util.ArrayList;
import java.util.List;

/** What a notation is given for a file: the text itself, or that text edited so that it parses. */
public final class StandIn {
    private final Text actual;
    private final Source source;
    private final List<Edit> edits;

    private StandIn(Text actual, Source source, List<Edit> edits) {
        this.actual = actual;
        this.source = source;
        this.edits = edits;
    }

    public static StandIn unchanged(Text text) {
        return new StandIn(text, text.source(), List.of());
    }

    /** Returns what the user sees. */
    public Text actual() {
        return actual;
    }

    /** Returns what the notation sees. */
    public Source source() {
        return source;
    }

    /** Returns where a cursor in the actual text is in {@link #source()}. */
    public int offset(int actualOffset) {
        int offset = actualOffset;
        for (Edit edit : edits) {
            offset = edit.forward(offset);
        }
        return offset;
    }

    /** Returns where a span of {@link #source()} is in the actual text. A span with no place goes to the start. */
    public Place place(Span span) {
        int start = Math.max(0, span.start());
        int end = Math.max(0, span.end());
        for (int i = edits.size() - 1; i >= 0; i--) {
            start = edits.get(i).backAsStart(start);
            end = edits.get(i).backAsEnd(end);
        }
        int last = actual.content().length();
        return new Place(actual, Math.min(start, last), Math.min(Math.max(start, end), last));
    }

    StandIn with(Edit edit) {
        List<Edit> all = new ArrayList<>(edits);
        all.add(edit);
        return new StandIn(actual, actual.with(edit.apply(source.text())).source(), all);
    }
}
