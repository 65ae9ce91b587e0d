package dev.quintet.diagnostics.antlr;

import dev.quintet.diagnostics.Span;
import org.antlr.v4.runtime.Token;

/** Where tokens stand on the page. It means nothing to a grammar, but shows what the writer meant. */
final class Layout {
    private static final int DEEPEST_INDENT = 200;

    private Layout() {}

    /** ANTLR's own line numbers count only LF. */
    static int line(Token token) {
        return Spans.of(token).startPosition().line();
    }

    static boolean startsLine(Token token) {
        return lineAround(token).start() + indent(token) == token.getStartIndex();
    }

    /** Returns the indentation of the token's line. */
    static int indent(Token token) {
        Span line = lineAround(token);
        String text = line.source().text();
        int end = Math.min(line.end(), line.start() + DEEPEST_INDENT);
        int at = line.start();
        while (at < end && Character.isWhitespace(text.charAt(at))) {
            at++;
        }
        return at - line.start();
    }

    private static Span lineAround(Token token) {
        return Spans.of(token).source().line(line(token));
    }
}
