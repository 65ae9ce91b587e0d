package dev.quintet.rauzy.syntax;

import dev.quintet.diagnostics.Limits;
import dev.quintet.diagnostics.Result;
import dev.quintet.diagnostics.Source;
import dev.quintet.diagnostics.antlr.Grammar;
import dev.quintet.diagnostics.antlr.StartRule;
import dev.quintet.diagnostics.antlr.SyntaxGuide;
import dev.quintet.diagnostics.notation.Parse;
import dev.quintet.diagnostics.notation.ParseNode.Category;
import java.util.List;

/** The way from text to {@link Json}. {@link Declarations} goes on from there. */
public final class RauzySyntax {
    private static final SyntaxGuide GUIDE = new SyntaxGuide(Mistakes.CODE)
            .phrase("a value", RauzyParser.RULE_value)
            .name("a key in double quotes", RauzyLexer.STRING)
            .category(Category.STRING, RauzyLexer.STRING)
            .category(Category.NUMBER, RauzyLexer.NUMBER)
            .category(
                    Category.INVALID,
                    RauzyLexer.BAD_STRING,
                    RauzyLexer.UNCLOSED_STRING,
                    RauzyLexer.SINGLE_QUOTED,
                    RauzyLexer.COMMENT,
                    RauzyLexer.WORD,
                    RauzyLexer.UNEXPECTED)
            .brackets(RauzyLexer.OPEN_BRACE, RauzyLexer.CLOSE_BRACE)
            .brackets(RauzyLexer.OPEN_BRACKET, RauzyLexer.CLOSE_BRACKET)
            .nesting(RauzyParser.RULE_object, RauzyParser.RULE_array)
            .items(RauzyParser.RULE_member, RauzyParser.RULE_element)
            .separator(RauzyLexer.COMMA)
            .resumeBefore(RauzyLexer.COMMA)
            .check(RauzyLexer.BAD_STRING, Mistakes::badString)
            .check(RauzyLexer.UNCLOSED_STRING, Mistakes::unclosedString)
            .check(RauzyLexer.COMMENT, Mistakes::comment)
            .advisor(Mistakes::advise);
    private static final Grammar<RauzyParser> GRAMMAR = new Grammar<>(RauzyLexer::new, RauzyParser::new, GUIDE);
    private static final StartRule<RauzyParser, RauzyParser.FileContext> FILE = new StartRule<>(RauzyParser::file);

    private RauzySyntax() {}

    public static Result<Json> parse(Source source, Limits limits) {
        Result<Json> result = GRAMMAR.parse(source, limits, FILE, () -> new TapeBuilder(source));
        return result.hasErrors() ? Result.failure(Mistakes.withoutEchoes(result.diagnostics())) : result;
    }

    public static Parse tree(Source source, Limits limits) {
        Parse parse = GRAMMAR.tree(source, limits, FILE);
        return new Parse(parse.tokens(), parse.tree(), Mistakes.withoutEchoes(parse.diagnostics()));
    }

    public static List<Source> grammar() {
        return Grammar.files(RauzySyntax.class, "Rauzy.g4");
    }
}
