package dev.quintet.diagnostics.antlr;

import dev.quintet.diagnostics.Source;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.misc.Interval;

/** Feeds a lexer code points but counts UTF-16 offsets, so that tokens index the source's text with no copy of it. */
final class SourceStream implements CharStream {
    private final Source source;
    private final String text;
    private int offset;

    SourceStream(Source source) {
        this.source = source;
        this.text = source.text();
    }

    Source source() {
        return source;
    }

    @Override
    public void consume() {
        offset += Character.charCount(text.codePointAt(offset));
    }

    @Override
    public int LA(int distance) {
        if (distance != 1) {
            throw new UnsupportedOperationException("a lexer without actions looks only at the next character");
        }
        return offset < text.length() ? text.codePointAt(offset) : EOF;
    }

    @Override
    public int mark() {
        return -1;
    }

    @Override
    public void release(int marker) {}

    @Override
    public int index() {
        return offset;
    }

    @Override
    public void seek(int index) {
        offset = index;
    }

    @Override
    public int size() {
        return text.length();
    }

    @Override
    public String getSourceName() {
        return source.name();
    }

    @Override
    public String getText(Interval interval) {
        return text.substring(Math.min(interval.a, size()), Math.min(interval.b + 1, size()));
    }
}
