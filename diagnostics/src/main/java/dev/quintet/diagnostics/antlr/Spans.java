package dev.quintet.diagnostics.antlr;

import dev.quintet.diagnostics.Span;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.TerminalNode;

/** The spans of tokens and rules that a {@link Grammar} parsed. */
public final class Spans {
    private Spans() {}

    /** Returns the span of a token. */
    public static Span of(Token token) {
        return between(token, token);
    }

    /** Returns the span of a leaf. */
    public static Span of(TerminalNode leaf) {
        return of(leaf.getSymbol());
    }

    /** Returns the span of a finished rule, which is empty if it matched nothing. */
    public static Span of(ParserRuleContext rule) {
        Token start = rule.getStart();
        return rule.getStop() == null
                ? of(start).source().span(start.getStartIndex(), start.getStartIndex())
                : between(start, rule.getStop());
    }

    /** Returns the span from the start of one token to the end of another. */
    public static Span between(Token first, Token last) {
        int start = first.getStartIndex();
        return ((SourceStream) first.getInputStream()).source().span(start, Math.max(start, last.getStopIndex() + 1));
    }
}
