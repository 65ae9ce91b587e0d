package dev.quintet.rasl.syntax;

import dev.quintet.diagnostics.Limits;
import dev.quintet.diagnostics.Result;
import dev.quintet.diagnostics.Source;
import dev.quintet.diagnostics.antlr.Grammar;
import dev.quintet.diagnostics.antlr.StartRule;
import dev.quintet.diagnostics.antlr.SyntaxGuide;
import dev.quintet.diagnostics.notation.Parse;
import dev.quintet.diagnostics.notation.ParseNode.Category;
import java.util.List;

/** The way from text to a {@link Definition}. */
public final class RaslSyntax {
    private static final SyntaxGuide GUIDE = new SyntaxGuide(Mistakes.CODE)
            .phrase("an element, an attribute, a text", RaslParser.RULE_item)
            .group(
                    "a value",
                    RaslLexer.STRING,
                    RaslLexer.QUESTION,
                    RaslLexer.OPEN_VARIABLE,
                    RaslLexer.NAME,
                    RaslLexer.WORD)
            .name("a name", RaslLexer.NAME)
            .name("a path", RaslLexer.PATH)
            .name("a default", RaslLexer.TEXT, RaslLexer.STRING)
            .category(Category.NAME, RaslLexer.NAME)
            .category(Category.VARIABLE, RaslLexer.PATH)
            .category(Category.STRING, RaslLexer.STRING, RaslLexer.TEXT, RaslLexer.WORD)
            .category(Category.INVALID, RaslLexer.UNCLOSED_STRING, RaslLexer.BROKEN_PATH, RaslLexer.STRAY)
            .brackets(RaslLexer.OPEN, RaslLexer.CLOSE)
            .brackets(RaslLexer.OPEN_VARIABLE, RaslLexer.CLOSE)
            .nesting(RaslParser.RULE_block)
            .items(RaslParser.RULE_item)
            .separator(RaslLexer.SEMICOLON)
            .resumeBefore(RaslLexer.SEMICOLON, RaslLexer.COMMA)
            .check(RaslLexer.UNCLOSED_STRING, Mistakes::unclosedString)
            .check(RaslLexer.BROKEN_PATH, Mistakes::brokenPath)
            .check(RaslLexer.SEPARATORS, Mistakes::extraSeparator)
            .advisor(Mistakes::advise);
    private static final Grammar<RaslParser> GRAMMAR = new Grammar<>(RaslLexer::new, RaslParser::new, GUIDE);
    private static final StartRule<RaslParser, RaslParser.FileContext> FILE = new StartRule<>(RaslParser::file);

    private RaslSyntax() {}

    public static Result<Definition> parse(Source source, Limits limits) {
        return GRAMMAR.parse(source, limits, FILE, () -> new DefinitionBuilder(limits));
    }

    public static Parse tree(Source source, Limits limits) {
        return GRAMMAR.tree(source, limits, FILE);
    }

    public static List<Source> grammar() {
        return Grammar.files(RaslSyntax.class, "RaslLexer.g4", "RaslParser.g4");
    }

    /** Tells whether a text could stand as an element's name in a definition. */
    public static boolean isName(String text) {
        return parse(Source.of("name", text + "{}"), Limits.standard())
                .value()
                .flatMap(Definition::root)
                .filter(root -> root.name().text().equals(text))
                .isPresent();
    }
}
