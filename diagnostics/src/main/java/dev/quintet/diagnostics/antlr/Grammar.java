package dev.quintet.diagnostics.antlr;

import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.diagnostics.DiagnosticException;
import dev.quintet.diagnostics.Limits;
import dev.quintet.diagnostics.Result;
import dev.quintet.diagnostics.Source;
import dev.quintet.diagnostics.notation.Parse;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.Lexer;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.TokenStream;
import org.antlr.v4.runtime.UnbufferedTokenStream;
import org.antlr.v4.runtime.atn.PredictionMode;
import org.antlr.v4.runtime.misc.ParseCancellationException;

/**
 * Drives a generated lexer and parser. Thread-safe; keep one for each grammar.
 *
 * <p>Good input takes one pass, with SLL prediction and no recovery. If that fails, a second pass with full LL
 * prediction finds all the errors and words them by the grammar's {@link SyntaxGuide}.
 *
 * @param <P> the generated parser
 */
public final class Grammar<P extends Parser> {
    private final Function<CharStream, Lexer> newLexer;
    private final Function<TokenStream, P> newParser;
    private final SyntaxGuide guide;
    private final PredictionCache lexerCache = new PredictionCache();
    private final PredictionCache parserCache = new PredictionCache();

    /** Takes the constructors of the generated classes. */
    public Grammar(Function<CharStream, Lexer> newLexer, Function<TokenStream, P> newParser, SyntaxGuide guide) {
        this.newLexer = newLexer;
        this.newParser = newParser;
        this.guide = guide;
    }

    /** Reads .g4 files that were packaged as resources beside a class. */
    public static List<Source> files(Class<?> owner, String... names) {
        List<Source> files = new ArrayList<>();
        for (String name : names) {
            try (InputStream in = owner.getResourceAsStream(name)) {
                if (in == null) {
                    throw new IllegalArgumentException("no " + name + " beside " + owner.getName());
                }
                files.add(Source.of(name, in.readAllBytes()));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return List.copyOf(files);
    }

    /**
     * Parses a source into syntax records.
     *
     * @param newBuilder makes a fresh builder, since a pass may be given up half way
     */
    public <C extends ParserRuleContext, T> Result<T> parse(
            Source source, Limits limits, StartRule<P, C> start, Supplier<? extends TreeBuilder<C, T>> newBuilder) {
        Optional<Diagnostic> refusal = refusal(source, limits);
        if (refusal.isPresent()) {
            return Result.failure(refusal.get());
        }
        return limits.onDeepStack(() -> Result.catching(() -> {
            try {
                return build(source, limits, start, newBuilder.get(), PredictionMode.SLL);
            } catch (ParseCancellationException e) {
                SyntaxErrors errors = new SyntaxErrors();
                P parser = recovering(source, limits, start, errors);
                parser.setBuildParseTree(false);
                run(parser, start, errors);
                return errors.isEmpty()
                        ? build(source, limits, start, newBuilder.get(), PredictionMode.LL)
                        : Result.failure(errors.inOrder());
            }
        }));
    }

    /** Parses a source into tokens and a tree that tools can show, whether or not it has errors. */
    public Parse tree(Source source, Limits limits, StartRule<P, ?> start) {
        Optional<Diagnostic> refusal = refusal(source, limits);
        if (refusal.isPresent()) {
            return Parse.refused(refusal.get());
        }
        return limits.onDeepStack(() -> {
            SyntaxErrors errors = new SyntaxErrors();
            P parser = recovering(source, limits, start, errors);
            Optional<? extends ParserRuleContext> root = run(parser, start, errors);
            Tokens tokens = tokens(source, start, new SyntaxErrors());
            TreeExport export = new TreeExport(guide, parser, limits);
            try {
                return new Parse(export.tokens(tokens), root.map(export::tree), errors.inOrder());
            } catch (DiagnosticException tooDeep) {
                return Parse.refused(tooDeep.diagnostics().get(0));
            }
        });
    }

    private Optional<Diagnostic> refusal(Source source, Limits limits) {
        return source.sizeProblem(limits).or(() -> guide.acceptsBadBytes ? Optional.empty() : source.problem());
    }

    private <C extends ParserRuleContext, T> Result<T> build(
            Source source, Limits limits, StartRule<P, C> start, TreeBuilder<C, T> builder, PredictionMode mode) {
        SyntaxErrors errors = new SyntaxErrors();
        P parser = parser(new UnbufferedTokenStream<>(tokens(source, start, errors)), mode);
        RuleWatcher watcher = new RuleWatcher(guide, limits, rule -> {
            if (!errors.isEmpty()) {
                throw new ParseCancellationException();
            }
            return builder.take(rule);
        });
        parser.addParseListener(watcher);
        parser.setErrorHandler(new GiveUp(watcher));
        return builder.build(start.rule().apply(parser));
    }

    private P recovering(Source source, Limits limits, StartRule<P, ?> start, SyntaxErrors errors) {
        MendableStream tokens = new MendableStream(tokens(source, start, errors));
        P parser = parser(tokens, PredictionMode.LL);
        OpenBrackets brackets = new OpenBrackets(guide);
        parser.addParseListener(new RuleWatcher(guide, limits, rule -> false));
        parser.addParseListener(brackets);
        parser.setErrorHandler(new Recovery(guide, brackets, new MissingSeparators(guide, tokens, errors), errors));
        return parser;
    }

    private <C extends ParserRuleContext> Optional<C> run(P parser, StartRule<P, C> start, SyntaxErrors errors) {
        try {
            return Optional.of(start.rule().apply(parser));
        } catch (DiagnosticException tooDeep) {
            tooDeep.diagnostics().forEach(errors::add);
            return Optional.empty();
        }
    }

    private Tokens tokens(Source source, StartRule<P, ?> start, SyntaxErrors errors) {
        Lexer lexer = newLexer.apply(new SourceStream(source));
        lexerCache.install(lexer);
        return new Tokens(lexer, start.lexerMode(), guide, errors);
    }

    private P parser(TokenStream tokens, PredictionMode mode) {
        P parser = newParser.apply(tokens);
        parser.removeErrorListeners();
        parserCache.install(parser);
        parser.getInterpreter().setPredictionMode(mode);
        return parser;
    }
}
