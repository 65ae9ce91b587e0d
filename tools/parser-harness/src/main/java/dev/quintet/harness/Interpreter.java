package dev.quintet.harness;

import static org.assertj.core.api.Assertions.assertThat;

import dev.quintet.diagnostics.Limits;
import dev.quintet.diagnostics.Source;
import dev.quintet.diagnostics.notation.Notation;
import dev.quintet.diagnostics.notation.Parse;
import dev.quintet.diagnostics.notation.ParseNode;
import java.util.List;
import java.util.StringJoiner;
import org.antlr.runtime.RecognitionException;
import org.antlr.v4.parse.ANTLRParser;
import org.antlr.v4.runtime.BailErrorStrategy;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.LexerInterpreter;
import org.antlr.v4.runtime.ParserInterpreter;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.misc.ParseCancellationException;
import org.antlr.v4.runtime.tree.ParseTree;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.antlr.v4.tool.Grammar;
import org.antlr.v4.tool.LexerGrammar;

/** Runs a notation's .g4 files in ANTLR's interpreter, as the previews in IDEs do. */
final class Interpreter {
    private final Notation notation;
    private final Grammar parserGrammar;
    private final LexerInterpreter lexer;
    private final ParserInterpreter parser;

    Interpreter(Notation notation) {
        this.notation = notation;
        List<Source> files = notation.grammar();
        try {
            Grammar first = files.size() == 1
                    ? new Grammar(files.get(0).text())
                    : new LexerGrammar(files.get(0).text());
            parserGrammar = first instanceof LexerGrammar tokens ? parserGrammar(files.get(1), tokens) : first;
            verifyActionFree(first);
            verifyActionFree(parserGrammar);
            lexer = first.createLexerInterpreter(CharStreams.fromString(""));
        } catch (RecognitionException e) {
            throw new AssertionError("ANTLR cannot read the grammar of " + notation.name(), e);
        }
        parser = parserGrammar.createParserInterpreter(new CommonTokenStream(lexer));
        lexer.removeErrorListeners();
        parser.removeErrorListeners();
        parser.setErrorHandler(new BailErrorStrategy());
    }

    /** What the generated parser accepts, the interpreter accepts with the same tree. */
    void verify(Source source) {
        Parse generated = notation.parse(source, Limits.standard());
        if (!generated.diagnostics().isEmpty() || generated.tree().isEmpty()) {
            return;
        }
        ParseNode.Rule root = generated.tree().get();
        lexer.setInputStream(CharStreams.fromString(source.text()));
        parser.setTokenStream(new CommonTokenStream(lexer));
        try {
            assertThat(show(parser.parse(parserGrammar.getRule(root.name()).index)))
                    .isEqualTo(show(root));
        } catch (ParseCancellationException e) {
            throw new AssertionError("the interpreter refuses what the generated parser accepts", e);
        }
    }

    private static void verifyActionFree(Grammar grammar) {
        assertThat(grammar.tool.getNumErrors()).as("errors in %s", grammar.name).isZero();
        assertThat(grammar.getOptionString("superClass"))
                .as("superclass of %s", grammar.name)
                .isNull();
        assertThat(grammar.namedActions).as("named actions in %s", grammar.name).isEmpty();
        // The token stream is the grammar as written, without the predicates that left recursion adds.
        for (int i = 0; i < grammar.originalTokenStream.size(); i++) {
            assertThat(grammar.originalTokenStream.get(i).getType())
                    .as(
                            "an action or predicate on line %d of %s",
                            grammar.originalTokenStream.get(i).getLine(), grammar.name)
                    .isNotIn(ANTLRParser.ACTION, ANTLRParser.SEMPRED);
        }
    }

    private String show(ParseTree tree) {
        if (!(tree instanceof ParserRuleContext rule)) {
            return tree.getText();
        }
        StringJoiner text = new StringJoiner(" ", "(", ")").add(parser.getRuleNames()[rule.getRuleIndex()]);
        for (int i = 0; i < rule.getChildCount(); i++) {
            if (!(rule.getChild(i) instanceof TerminalNode leaf
                    && leaf.getSymbol().getType() == Token.EOF)) {
                text.add(show(rule.getChild(i)));
            }
        }
        return text.toString();
    }

    private static String show(ParseNode node) {
        if (!(node instanceof ParseNode.Rule rule)) {
            return node.span().text();
        }
        StringJoiner text = new StringJoiner(" ", "(", ")").add(rule.name());
        rule.children().forEach(child -> text.add(show(child)));
        return text.toString();
    }

    private static Grammar parserGrammar(Source file, LexerGrammar tokens) throws RecognitionException {
        return new Grammar(file.text(), tokens) {
            // The lexer grammar is at hand, so there is no .tokens file to look for.
            @Override
            public void importTokensFromTokensFile() {}
        };
    }
}
