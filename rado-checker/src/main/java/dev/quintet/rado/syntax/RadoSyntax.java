package dev.quintet.rado.syntax;

import dev.quintet.diagnostics.Limits;
import dev.quintet.diagnostics.Result;
import dev.quintet.diagnostics.Source;
import dev.quintet.diagnostics.antlr.Grammar;
import dev.quintet.diagnostics.antlr.StartRule;
import dev.quintet.diagnostics.antlr.SyntaxGuide;
import dev.quintet.diagnostics.notation.Parse;
import dev.quintet.diagnostics.notation.ParseNode.Category;
import dev.quintet.rado.syntax.RadoParser.FileContext;
import dev.quintet.rado.syntax.RadoParser.PhraseContext;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The way from text to {@link Statement}s and {@link Term}s. */
public final class RadoSyntax {
    private static final SyntaxGuide GUIDE = new SyntaxGuide(Mistakes.CODE)
            .name("a name", RadoLexer.IDENT)
            .name("a number", RadoLexer.NUMBER)
            .name("a string", RadoLexer.STRING)
            .unlisted(RadoLexer.SEMICOLON, RadoLexer.OUTER)
            .phrase("a statement", RadoParser.RULE_statement)
            .phrase("an expression", RadoParser.RULE_expr)
            .phrase("a type", RadoParser.RULE_type)
            .phrase("a step", RadoParser.RULE_step)
            .phrase("a declaration", RadoParser.RULE_declaration)
            .phrase("a property", RadoParser.RULE_property)
            .group("an operator", operators())
            .category(Category.NAME, RadoLexer.IDENT)
            .category(Category.NUMBER, RadoLexer.NUMBER)
            .category(Category.STRING, RadoLexer.STRING)
            .category(Category.COMMENT, RadoLexer.LINE_COMMENT, RadoLexer.BLOCK_COMMENT)
            .category(Category.INVALID, RadoLexer.UNCLOSED_STRING, RadoLexer.UNCLOSED_COMMENT, RadoLexer.STRAY)
            .brackets(RadoLexer.OPEN_BRACE, RadoLexer.CLOSE_BRACE)
            .brackets(RadoLexer.OPEN_PAREN, RadoLexer.CLOSE_PAREN)
            .brackets(RadoLexer.OPEN_BRACKET, RadoLexer.CLOSE_BRACKET)
            .brackets(RadoLexer.OPEN_TAGS, RadoLexer.CLOSE_BRACKET)
            .nesting(RadoParser.RULE_block, RadoParser.RULE_elseIf, RadoParser.RULE_type, RadoParser.RULE_steps)
            .nesting(
                    RadoParser.RULE_enumBlock,
                    RadoParser.RULE_enumElseIf,
                    RadoParser.RULE_operand,
                    RadoParser.RULE_open)
            .items(RadoParser.RULE_statement, RadoParser.RULE_step)
            .items(RadoParser.RULE_bodyPart, RadoParser.RULE_enumChange)
            .resumeBefore(RadoLexer.MODULE, RadoLexer.REGION, RadoLexer.VAR, RadoLexer.TRIGGER, RadoLexer.ENUM)
            .resumeBefore(RadoLexer.TEMPLATE, RadoLexer.INSTANCE, RadoLexer.REPLACE, RadoLexer.MODIFY)
            .resumeBefore(RadoLexer.REQUIRE, RadoLexer.SET, RadoLexer.LINK)
            .resumeAfter(RadoLexer.SEMICOLON)
            .resumeAtLineStart()
            .check(RadoLexer.NUMBER, Mistakes::inNumber)
            .check(RadoLexer.STRING, Mistakes::inString)
            .check(RadoLexer.UNCLOSED_STRING, Mistakes::unclosedString)
            .check(RadoLexer.UNCLOSED_COMMENT, Mistakes::unclosedComment)
            .advisor(Mistakes::advise);
    private static final Grammar<RadoParser> GRAMMAR = new Grammar<>(RadoLexer::new, GreedyParser::new, GUIDE);
    private static final StartRule<RadoParser, FileContext> FILE = new StartRule<>(RadoParser::file);
    private static final StartRule<RadoParser, PhraseContext> PHRASE = new StartRule<>(RadoParser::phrase);

    private RadoSyntax() {}

    public static Result<SchemaFile> parse(Source source, Limits limits) {
        return GRAMMAR.parse(source, limits, FILE, () -> new StatementBuilder(source, new Leaves(limits, false)));
    }

    /** Parses a file, and passes over the mistakes that leave its structure clear, such as mixed operators. */
    public static Optional<SchemaFile> parseForEditor(Source source, Limits limits) {
        return GRAMMAR.parse(source, limits, FILE, () -> new StatementBuilder(source, new Leaves(limits, true)))
                .value();
    }

    /** Parses a text that is one expression. */
    public static Result<Term> phrase(Source source, Limits limits) {
        return GRAMMAR.parse(source, limits, PHRASE, () -> new TermBuilder(new Leaves(limits, false)));
    }

    public static Parse tree(Source source, Limits limits) {
        return GRAMMAR.tree(source, limits, FILE);
    }

    public static List<Source> grammar() {
        return Grammar.files(RadoSyntax.class, "RadoLexer.g4", "RadoParser.g4");
    }

    private static int[] operators() {
        IntStream signs = IntStream.rangeClosed(RadoLexer.PLUS, RadoLexer.AT_LEAST);
        return IntStream.concat(signs, IntStream.of(RadoLexer.AND, RadoLexer.OR))
                .toArray();
    }
}
