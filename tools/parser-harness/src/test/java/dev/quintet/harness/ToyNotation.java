package dev.quintet.harness;

import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.diagnostics.Limits;
import dev.quintet.diagnostics.Result;
import dev.quintet.diagnostics.Source;
import dev.quintet.diagnostics.Workspace;
import dev.quintet.diagnostics.antlr.Grammar;
import dev.quintet.diagnostics.antlr.Spans;
import dev.quintet.diagnostics.antlr.StartRule;
import dev.quintet.diagnostics.antlr.SyntaxGuide;
import dev.quintet.diagnostics.notation.Explanation;
import dev.quintet.diagnostics.notation.Notation;
import dev.quintet.diagnostics.notation.Parse;
import dev.quintet.diagnostics.notation.ParseNode.Category;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

public class ToyNotation implements Notation {
    static final Grammar<ToyParser> GRAMMAR = new Grammar<>(
            ToyLexer::new,
            ToyParser::new,
            new SyntaxGuide("toy/syntax")
                    .name("a name", ToyLexer.NAME)
                    .phrase("a value", ToyParser.RULE_value)
                    .category(Category.NAME, ToyLexer.NAME)
                    .category(Category.COMMENT, ToyLexer.COMMENT)
                    .brackets(ToyLexer.LBRACE, ToyLexer.RBRACE)
                    .brackets(ToyLexer.LPAREN, ToyLexer.RPAREN)
                    .brackets(ToyLexer.LBRACKET, ToyLexer.RBRACKET)
                    .nesting(ToyParser.RULE_block, ToyParser.RULE_value)
                    .items(ToyParser.RULE_statement)
                    .resumeBefore(ToyLexer.LET)
                    .resumeAfter(ToyLexer.SEMICOLON)
                    .check(
                            ToyLexer.UNCLOSED,
                            token -> Optional.of(Diagnostic.error("toy/syntax", Spans.of(token), "never closed"))));
    static final StartRule<ToyParser, ToyParser.FileContext> FILE = new StartRule<>(ToyParser::file);

    @Override
    public String name() {
        return "toy";
    }

    @Override
    public String title() {
        return "Toy";
    }

    @Override
    public List<String> extensions() {
        return List.of("toy");
    }

    @Override
    public List<Source> grammar() {
        try {
            return List.of(Source.read(Path.of("src/test/antlr4/dev/quintet/harness/Toy.g4")));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public Parse parse(Source source, Limits limits) {
        return GRAMMAR.tree(source, limits, FILE);
    }

    @Override
    public List<Diagnostic> check(Source source, Workspace workspace) {
        return GRAMMAR.parse(source, workspace.limits(), FILE, () -> Result::of).diagnostics();
    }

    @Override
    public List<Explanation> explanations() {
        return List.of();
    }
}
