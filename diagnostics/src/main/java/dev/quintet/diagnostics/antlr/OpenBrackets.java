package dev.quintet.diagnostics.antlr;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.ErrorNode;
import org.antlr.v4.runtime.tree.ParseTreeListener;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;

/** The brackets that the parser has passed and not yet seen closed, innermost last. */
final class OpenBrackets implements ParseTreeListener {
    // Keeps a run of stray closers after a run of openers from taking quadratic time.
    private static final int FARTHEST_SEARCH = 64;

    private final SyntaxGuide guide;
    private final List<Token> open = new ArrayList<>();
    private @Nullable Token closedByOuterLine;

    OpenBrackets(SyntaxGuide guide) {
        this.guide = guide;
    }

    Optional<Token> innermost() {
        return open.isEmpty() ? Optional.empty() : Optional.of(open.get(open.size() - 1));
    }

    /** Returns the first bracket whose closer is indented less than its own line: the likely one to lack a closer. */
    Optional<Token> suspect() {
        return Optional.ofNullable(closedByOuterLine);
    }

    /** Returns the open bracket that a token would close. */
    Optional<Token> openerFor(Token closer) {
        if (guide.isCloser(closer.getType())) {
            for (int i = open.size() - 1; i >= Math.max(0, open.size() - FARTHEST_SEARCH); i--) {
                if (guide.closerOf(open.get(i).getType()) == closer.getType()) {
                    return Optional.of(open.get(i));
                }
            }
        }
        return Optional.empty();
    }

    boolean anyOpenedSince(int offset) {
        return innermost().filter(opener -> opener.getStartIndex() >= offset).isPresent();
    }

    void dropOpenedSince(int offset) {
        while (anyOpenedSince(offset)) {
            open.remove(open.size() - 1);
        }
    }

    @Override
    public void visitTerminal(TerminalNode leaf) {
        Token token = leaf.getSymbol();
        Optional<Token> opener = openerFor(token);
        if (opener.isPresent()) {
            dropOpenedSince(opener.get().getStartIndex());
            if (closedByOuterLine == null
                    && Layout.startsLine(token)
                    && Layout.indent(token) < Layout.indent(opener.get())) {
                closedByOuterLine = opener.get();
            }
        } else if (guide.closerOf(token.getType()) != Token.INVALID_TYPE) {
            open.add(token);
        }
    }

    @Override
    public void visitErrorNode(ErrorNode leaf) {
        visitTerminal(leaf);
    }

    @Override
    public void enterEveryRule(ParserRuleContext rule) {}

    @Override
    public void exitEveryRule(ParserRuleContext rule) {}
}
