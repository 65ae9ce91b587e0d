package dev.quintet.sobject.syntax;

import dev.quintet.diagnostics.Limits;
import dev.quintet.diagnostics.Result;
import dev.quintet.diagnostics.Source;
import dev.quintet.diagnostics.antlr.Grammar;
import dev.quintet.diagnostics.antlr.StartRule;
import dev.quintet.diagnostics.antlr.SyntaxGuide;
import dev.quintet.diagnostics.notation.Parse;
import dev.quintet.diagnostics.notation.ParseNode.Category;
import dev.quintet.diagnostics.notation.Symbol;
import dev.quintet.sobject.Context;
import dev.quintet.sobject.SObject;
import dev.quintet.sobject.text.Words;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.Lexer;
import org.antlr.v4.runtime.ParserRuleContext;

/** The way from text to objects through the grammar, which defines the language and finds its errors. */
public final class SObjectSyntax {
    private static final SyntaxGuide GUIDE = new SyntaxGuide(Mistakes.CODE)
            .phrase("an operand", SObjectParser.RULE_operand)
            .phrase("an object", SObjectParser.RULE_object)
            .group(
                    "an operator",
                    SObjectLexer.DOT,
                    SObjectLexer.TIMES,
                    SObjectLexer.DIVIDE,
                    SObjectLexer.MODULO,
                    SObjectLexer.CONCAT,
                    SObjectLexer.PLUS,
                    SObjectLexer.MINUS,
                    SObjectLexer.PLUS_MINUS,
                    SObjectLexer.AND,
                    SObjectLexer.OR,
                    SObjectLexer.COMMA,
                    SObjectLexer.QUESTION)
            .name("`\"`", SObjectLexer.END_QUOTE)
            .name("`>>`", SObjectLexer.QUOTED_END)
            .name("a closing bracket", SObjectLexer.PAIR_END)
            .name("`:` and the data", SObjectLexer.BASE64_DATA, SObjectLexer.TEXT_DATA)
            .name("an object", SObjectLexer.WORD)
            .unlisted(SObjectLexer.QUOTED_START, SObjectLexer.LONE_DOLLAR)
            .name("`]`", SObjectLexer.CLOSE_BRACKET)
            .name("`)`", SObjectLexer.CLOSE_PAREN)
            .name("`:`", SObjectLexer.COLON)
            .category(Category.KEYWORD, SObjectLexer.KEYWORD)
            .category(Category.NAME, SObjectLexer.WORD)
            .category(Category.TYPE, SObjectLexer.CLASS)
            .category(Category.NUMBER, SObjectLexer.INTEGER, SObjectLexer.FLOAT)
            .category(Category.COMMENT, SObjectLexer.COMMENT, SObjectLexer.UNCLOSED_COMMENT)
            .category(
                    Category.STRING,
                    SObjectLexer.STRING,
                    SObjectLexer.QUOTE,
                    SObjectLexer.TEXT,
                    SObjectLexer.END_QUOTE,
                    SObjectLexer.BASE64_DATA,
                    SObjectLexer.TEXT_DATA)
            .category(
                    Category.VARIABLE,
                    SObjectLexer.VARIABLE,
                    SObjectLexer.QUOTED_START,
                    SObjectLexer.QUOTED_END,
                    SObjectLexer.GROUPED_START,
                    SObjectLexer.PAIR_START,
                    SObjectLexer.PAIR_END)
            .category(
                    Category.INVALID,
                    SObjectLexer.UNEXPECTED,
                    SObjectLexer.UNCLOSED,
                    SObjectLexer.UNCLOSED_DATA,
                    SObjectLexer.LONE_DOLLAR)
            .brackets(SObjectLexer.OPEN_BRACKET, SObjectLexer.CLOSE_BRACKET)
            .brackets(SObjectLexer.OPEN_PAREN, SObjectLexer.CLOSE_PAREN)
            .brackets(SObjectLexer.QUOTE, SObjectLexer.END_QUOTE)
            .brackets(SObjectLexer.QUOTED_START, SObjectLexer.QUOTED_END)
            .brackets(SObjectLexer.GROUPED_START, SObjectLexer.PAIR_END)
            .brackets(SObjectLexer.PAIR_START, SObjectLexer.PAIR_END)
            .nesting(
                    SObjectParser.RULE_array,
                    SObjectParser.RULE_group,
                    SObjectParser.RULE_binary,
                    SObjectParser.RULE_index,
                    SObjectParser.RULE_arguments,
                    SObjectParser.RULE_consequence,
                    SObjectParser.RULE_quotedReference,
                    SObjectParser.RULE_groupedReference,
                    SObjectParser.RULE_pair)
            .items(SObjectParser.RULE_element)
            .resumeAtLineStart()
            .check(SObjectLexer.UNCLOSED, Mistakes::unclosed)
            .check(SObjectLexer.UNCLOSED_COMMENT, Mistakes::unclosed)
            .check(SObjectLexer.UNCLOSED_DATA, Mistakes::unclosed)
            .check(SObjectLexer.LONE_DOLLAR, Mistakes::loneDollar)
            .check(SObjectLexer.UNEXPECTED, BadBytes::inToken)
            .advisor(Mistakes::advise)
            .acceptBadBytes();

    private static final Grammar<SObjectParser> GRAMMAR = new Grammar<>(Tolerant::new, SObjectParser::new, GUIDE);
    private static final Grammar<SObjectParser> IN_PARENTHESES =
            new Grammar<>(Tolerant::inParentheses, SObjectParser::new, GUIDE);
    private static final StartRule<SObjectParser, ParserRuleContext> FILE = new StartRule<>(SObjectParser::file);

    private SObjectSyntax() {}

    /** Reads a text. With advice, it also warns of what is legal but misleading. */
    public static Result<SObject> parse(Source source, Context context, Limits limits, boolean withAdvice) {
        Source text = BadBytes.withSurrogatesJoined(source);
        boolean bare = context == Context.STRING && !startsWithQuote(text.text());
        StartRule<SObjectParser, ParserRuleContext> start = switch (context) {
            case GENERAL, SELECTION -> FILE;
            case ARRAY -> new StartRule<>(SObjectParser::arrayFile, SObjectLexer.IN_ARRAY);
            case EXPRESSION -> new StartRule<>(SObjectParser::expressionFile, SObjectLexer.OPERAND_DUE);
            case STRING -> bare ? new StartRule<>(SObjectParser::stringFile, SObjectLexer.BARE_STRING) : FILE;
        };
        Grammar<SObjectParser> grammar = context == Context.EXPRESSION ? IN_PARENTHESES : GRAMMAR;
        return grammar.parse(
                text, limits, start, () -> new ObjectBuilder(new Findings(text, limits, withAdvice), context, null));
    }

    /** Returns the keys of a text in the general context, if it has no errors. */
    public static Optional<List<Symbol>> outline(Source source, Limits limits) {
        AtomicReference<Outline> last = new AtomicReference<>(new Outline());
        Result<SObject> result = GRAMMAR.parse(source, limits, FILE, () -> {
            Outline fresh = new Outline();
            last.set(fresh);
            return new ObjectBuilder(new Findings(source, limits, false), Context.GENERAL, fresh);
        });
        return result.value().map(unused -> Objects.requireNonNull(last.get()).symbols());
    }

    public static Parse tree(Source source, Limits limits) {
        return GRAMMAR.tree(source, limits, FILE);
    }

    public static List<Source> grammar() {
        return Grammar.files(SObjectSyntax.class, "SObjectLexer.g4", "SObjectParser.g4");
    }

    private static boolean startsWithQuote(String text) {
        int first = text.chars().dropWhile(Words::isSpace).findFirst().orElse(0);
        return first == '"' || first == '\'';
    }

    /** Lets a stray closing bracket leave more modes than were entered. It is for the parser to report. */
    private static final class Tolerant extends SObjectLexer {
        Tolerant(CharStream text) {
            super(text);
        }

        static Lexer inParentheses(CharStream text) {
            Lexer lexer = new Tolerant(text);
            lexer.mode(AFTER_OPERAND);
            lexer.pushMode(OPERAND_DUE);
            return lexer;
        }

        @Override
        public int popMode() {
            return _modeStack.isEmpty() ? _mode : super.popMode();
        }
    }
}
