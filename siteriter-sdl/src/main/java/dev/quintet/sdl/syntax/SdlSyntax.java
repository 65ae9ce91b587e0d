package dev.quintet.sdl.syntax;

import dev.quintet.diagnostics.Limits;
import dev.quintet.diagnostics.Result;
import dev.quintet.diagnostics.Source;
import dev.quintet.diagnostics.antlr.Grammar;
import dev.quintet.diagnostics.antlr.StartRule;
import dev.quintet.diagnostics.antlr.SyntaxGuide;
import dev.quintet.diagnostics.notation.Parse;
import dev.quintet.diagnostics.notation.ParseNode.Category;
import java.util.List;

/** The way from text to {@link Rule}s. */
public final class SdlSyntax {
    private static final SyntaxGuide GUIDE = new SyntaxGuide(Mistakes.CODE)
            .name("a name", SdlLexer.NAME)
            .name("a literal", SdlLexer.LITERAL)
            .category(Category.NAME, SdlLexer.NAME)
            .category(Category.STRING, SdlLexer.LITERAL)
            .category(Category.INVALID, SdlLexer.UNCLOSED_LITERAL)
            .items(SdlParser.RULE_definition)
            .separator(SdlLexer.SEMICOLON)
            .resumeAfter(SdlLexer.SEMICOLON)
            .check(SdlLexer.NAME, Mistakes::inName)
            .check(SdlLexer.UNCLOSED_LITERAL, Mistakes::unclosedLiteral)
            .advisor(Mistakes::advise);
    private static final Grammar<SdlParser> GRAMMAR = new Grammar<>(SdlLexer::new, SdlParser::new, GUIDE);
    private static final StartRule<SdlParser, SdlParser.FileContext> FILE = new StartRule<>(SdlParser::file);

    private SdlSyntax() {}

    public static Result<List<Rule>> parse(Source source, Limits limits) {
        return GRAMMAR.parse(source, limits, FILE, RuleBuilder::new);
    }

    public static Parse tree(Source source, Limits limits) {
        return GRAMMAR.tree(source, limits, FILE);
    }

    public static List<Source> grammar() {
        return Grammar.files(SdlSyntax.class, "Sdl.g4");
    }
}
