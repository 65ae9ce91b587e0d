package dev.quintet.lsp.text;

import dev.quintet.diagnostics.Source;
import dev.quintet.diagnostics.Span;
import java.nio.file.Path;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;

/**
 * One version of a file, with the protocol's positions: lines from 0, and columns in UTF-16 units from 0.
 *
 * @param id the same for every spelling of the file's address
 * @param uri the spelling that the editor gets
 * @param source the text as notations see it
 * @param marks how many byte-order marks the editor counts before that
 */
public record Text(String id, String uri, Source source, int marks) {
    private static final String MARK = "\uFEFF";

    /** Wraps an editor's buffer. */
    public static Text of(String uri, String content) {
        Source source = Uris.path(uri).map(path -> Source.of(path, content)).orElseGet(() -> Source.of(uri, content));
        return new Text(
                Uris.id(uri), uri, source, content.length() - source.text().length());
    }

    /** Wraps a file that is not open. */
    public static Text saved(Path path, Source source) {
        return new Text(Uris.id(path), Uris.of(path), source, 0);
    }

    public String content() {
        return source.text();
    }

    /** Returns the file's name without its folder. */
    public String name() {
        return source.path().map(Path::getFileName).map(Path::toString).orElse(uri);
    }

    public boolean isSameFile(Text other) {
        return id.equals(other.id);
    }

    /** Returns this file with other content, as the editor holds it. */
    public Text with(String content) {
        Source next = source.path().map(path -> Source.of(path, content)).orElseGet(() -> Source.of(uri, content));
        return new Text(id, uri, next, content.length() - next.text().length());
    }

    /** Returns this file with a range replaced. */
    public Text with(Range range, String replacement) {
        int start = editorOffset(range.getStart());
        int end = editorOffset(range.getEnd());
        String old = MARK.repeat(marks) + content();
        return with(old.substring(0, Math.min(start, end)) + replacement + old.substring(Math.max(start, end)));
    }

    /** Returns the empty place at a position. One past the end of its line or of the text means that end. */
    public Place cursor(Position position) {
        int offset = Math.max(0, editorOffset(position) - marks);
        return new Place(this, offset, offset);
    }

    /** Returns the line that an offset is on, without its line end. */
    public Span lineAt(int offset) {
        return source.line(source.position(offset).line());
    }

    public Position position(int offset) {
        int number = source.position(offset).line();
        Span line = source.line(number);
        return new Position(number - 1, Math.min(offset, line.end()) - line.start() + (number == 1 ? marks : 0));
    }

    private int editorOffset(Position position) {
        if (position.getLine() >= source.lineCount()) {
            return marks + content().length();
        }
        Span line = source.line(position.getLine() + 1);
        int start = position.getLine() <= 0 ? 0 : marks + line.start();
        return start + Math.max(0, Math.min(position.getCharacter(), marks + line.end() - start));
    }
}
