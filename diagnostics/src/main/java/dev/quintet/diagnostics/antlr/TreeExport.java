package dev.quintet.diagnostics.antlr;

import dev.quintet.diagnostics.DiagnosticException;
import dev.quintet.diagnostics.Limit;
import dev.quintet.diagnostics.Limits;
import dev.quintet.diagnostics.notation.ParseNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.Vocabulary;
import org.antlr.v4.runtime.tree.TerminalNode;

/** Copies ANTLR's tokens and trees into {@link ParseNode}s. */
final class TreeExport {
    private final SyntaxGuide guide;
    private final Vocabulary vocabulary;
    private final String[] ruleNames;
    private final Limits limits;

    TreeExport(SyntaxGuide guide, Parser parser, Limits limits) {
        this.guide = guide;
        this.vocabulary = parser.getVocabulary();
        this.ruleNames = parser.getRuleNames();
        this.limits = limits;
    }

    List<ParseNode.Token> tokens(Tokens tokens) {
        List<ParseNode.Token> all = new ArrayList<>();
        for (Token token = tokens.nextOfAnyKind(); token.getType() != Token.EOF; token = tokens.nextOfAnyKind()) {
            all.add(token(token));
        }
        return all;
    }

    ParseNode.Rule tree(ParserRuleContext root) {
        return rule(root, 0);
    }

    /** A left-recursive rule deepens the tree without deepening the parser, so the limit is checked again here. */
    private ParseNode.Rule rule(ParserRuleContext rule, int outerDepth) {
        boolean nests = guide.nestingRules.get(rule.getRuleIndex())
                || (rule.getParent() != null && rule.getParent().getRuleIndex() == rule.getRuleIndex());
        int depth = nests ? outerDepth + 1 : outerDepth;
        // Counted twice over, since a level that the parser accepted may be both a bracket and an operator.
        if (depth > 2 * limits.get(Limit.DEPTH)) {
            throw new DiagnosticException(limits.exceeded(Limit.DEPTH, Spans.of(rule), "this is nested too deeply"));
        }
        List<ParseNode> children = new ArrayList<>(rule.getChildCount());
        for (int i = 0; i < rule.getChildCount(); i++) {
            if (rule.getChild(i) instanceof ParserRuleContext inner) {
                children.add(rule(inner, depth));
            } else if (rule.getChild(i) instanceof TerminalNode leaf
                    && leaf.getSymbol().getType() != Token.EOF
                    && !MendableStream.isStandIn(leaf.getSymbol())) {
                children.add(token(leaf.getSymbol()));
            }
        }
        return new ParseNode.Rule(ruleNames[rule.getRuleIndex()], Spans.of(rule), children);
    }

    private ParseNode.Token token(Token token) {
        int type = token.getType();
        String name = Objects.requireNonNullElse(vocabulary.getSymbolicName(type), vocabulary.getDisplayName(type));
        return new ParseNode.Token(name, Spans.of(token), category(type));
    }

    private ParseNode.Category category(int type) {
        String literal = vocabulary.getLiteralName(type);
        boolean isWord = literal != null && Character.isLetter(literal.charAt(1));
        return guide.categories.getOrDefault(
                type, isWord ? ParseNode.Category.KEYWORD : ParseNode.Category.PUNCTUATION);
    }
}
