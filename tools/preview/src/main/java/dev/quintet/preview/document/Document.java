package dev.quintet.preview.document;

import dev.quintet.diagnostics.Source;
import dev.quintet.diagnostics.Span;
import dev.quintet.diagnostics.Workspace;
import dev.quintet.diagnostics.notation.Notation;

/** A draft made ready for its notation, and the way back from that notation's spans to the editor's text. */
public final class Document {
    private final Notation notation;
    private final Source source;
    private final Source whole;
    private final Source shown;
    private final int byteOrderMarks;
    private final Workspace workspace;

    /** Takes a source that differs from the editor's text at most in its line ends and a byte-order mark. */
    Document(Notation notation, Source source, String text, Workspace workspace) {
        this(notation, source, text, source, workspace);
    }

    /** Takes a source that is a part of another. The workspace must give that very source for its path. */
    Document(Notation notation, Source source, String text, Source whole, Workspace workspace) {
        this.notation = notation;
        this.source = source;
        this.whole = whole;
        this.shown = Source.of(source.name(), text);
        this.byteOrderMarks = text.length() - shown.text().length();
        this.workspace = workspace;
    }

    /** Returns a source's text as the editor holds it. */
    static String shownText(Source source) {
        return source.text().replace("\r\n", "\n").replace('\r', '\n');
    }

    public Notation notation() {
        return notation;
    }

    public Source source() {
        return source;
    }

    /** Returns what to check and run: the source, or one that includes it if it has no meaning alone. */
    public Source whole() {
        return whole;
    }

    public Workspace workspace() {
        return workspace;
    }

    /** Tells whether a span has a place in this text, and is not in an included one. */
    public boolean holds(Span span) {
        return span.isPlaced() && span.source().equals(source);
    }

    /** Returns where the editor has an offset of the source. */
    public int shownOffset(int offset) {
        if (source.text().length() == shown.text().length()) {
            return byteOrderMarks + Math.max(0, offset);
        }
        int number = source.position(offset).line();
        int column = Math.max(0, offset - source.line(number).start());
        Span line = shown.line(number);
        return byteOrderMarks + Math.min(line.end(), line.start() + column);
    }
}
