package dev.quintet.diagnostics.antlr;

import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenSource;
import org.antlr.v4.runtime.UnbufferedTokenStream;
import org.antlr.v4.runtime.WritableToken;
import org.antlr.v4.runtime.misc.Pair;

/** A stream in which a stand-in can take the place of a token that the text lacks. */
final class MendableStream extends UnbufferedTokenStream<Token> {
    MendableStream(TokenSource tokens) {
        super(tokens);
    }

    /** Puts a stand-in before the current token, and makes it the current one. */
    void supply(int type) {
        Token standIn = new StandIn(type, LT(1));
        add(standIn);
        System.arraycopy(tokens, p, tokens, p + 1, n - 1 - p);
        tokens[p] = standIn;
        for (int i = p; i < n; i++) {
            ((WritableToken) tokens[i]).setTokenIndex(getBufferStartIndex() + i);
        }
    }

    static boolean isStandIn(Token token) {
        return token instanceof StandIn;
    }

    private static final class StandIn extends CommonToken {
        private static final long serialVersionUID = 1;

        StandIn(int type, Token next) {
            super(
                    new Pair<>(next.getTokenSource(), next.getInputStream()),
                    type,
                    DEFAULT_CHANNEL,
                    next.getStartIndex(),
                    next.getStartIndex() - 1);
        }
    }
}
