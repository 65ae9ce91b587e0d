package dev.quintet.sobject.syntax;

import dev.quintet.diagnostics.Limits;
import dev.quintet.diagnostics.Result;
import dev.quintet.diagnostics.Source;
import dev.quintet.diagnostics.antlr.Grammar;
import dev.quintet.diagnostics.antlr.StartRule;
import dev.quintet.diagnostics.antlr.SyntaxGuide;
import dev.quintet.diagnostics.notation.Parse;
import dev.quintet.diagnostics.notation.Symbol;
import dev.quintet.sobject.Context;
import dev.quintet.sobject.SObject;
import dev.quintet.sobject.text.Words;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.Lexer;
import org.antlr.v4.runtime.ParserRuleContext;

/** The way from text to objects through the grammar, which defines the language and finds its errors. */
public final class SObjectSyntax {
    private static final SyntaxGuide GUIDE = Guides.create();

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
        boolean inParentheses = context == Context.EXPRESSION;
        Supplier<ObjectBuilder> builder =
                () -> new ObjectBuilder(new Findings(text, limits, withAdvice), context, null);
        Result<SObject> result = (inParentheses ? IN_PARENTHESES : GRAMMAR).parse(text, limits, start, builder);
        if (!LiteralCheck.isWorthwhile(text, result)) {
            return result;
        }
        // Syntax errors keep the builder from seeing the literals. Checking each token is too slow for good input.
        return new Grammar<>(
                        inParentheses ? Tolerant::inParentheses : Tolerant::new,
                        SObjectParser::new,
                        LiteralCheck.addTo(Guides.create()))
                .parse(text, limits, start, builder);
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
