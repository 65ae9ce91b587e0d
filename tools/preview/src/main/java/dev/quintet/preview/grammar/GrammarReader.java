package dev.quintet.preview.grammar;

import dev.quintet.diagnostics.Source;
import dev.quintet.preview.grammar.G4Parser.DefinitionContext;
import dev.quintet.preview.grammar.G4Parser.FileContext;
import dev.quintet.preview.grammar.G4Parser.LexerModeContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.antlr.v4.runtime.BaseErrorListener;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Recognizer;
import org.antlr.v4.runtime.misc.Interval;
import org.antlr.v4.runtime.tree.ParseTree;

/** Reads a notation's .g4 files. */
public final class GrammarReader {
    private static final String RULES = "Rules";
    private static final String TOKENS = "Tokens";
    private static final String FRAGMENTS = "Fragments of tokens";

    private record Definition(DefinitionContext tree, String section, String comment) {}

    private GrammarReader() {}

    /**
     * Returns the parser rules, the tokens and the fragments, each in the order of the files.
     *
     * @throws IllegalArgumentException if a file is not a grammar, or has actions
     */
    public static List<GrammarRule> read(List<Source> files) {
        List<Definition> definitions =
                files.stream().flatMap(file -> definitions(file).stream()).toList();
        TrackBuilder tracks =
                new TrackBuilder(definitions.stream().map(Definition::tree).toList());
        return definitions.stream()
                .map(it -> new GrammarRule(
                        it.tree().NAME().getText(), it.section(), it.comment(), text(it.tree()), tracks.of(it.tree())))
                .sorted(Comparator.comparing((GrammarRule it) -> !it.section().equals(RULES))
                        .thenComparing(it -> it.section().equals(FRAGMENTS)))
                .toList();
    }

    private static List<Definition> definitions(Source file) {
        CommonTokenStream tokens = new CommonTokenStream(new G4Lexer(CharStreams.fromString(file.text())));
        List<Definition> definitions = new ArrayList<>();
        String tokenSection = TOKENS;
        for (ParseTree part : parse(file, tokens).children) {
            if (part instanceof LexerModeContext mode) {
                tokenSection = TOKENS + " in mode " + mode.NAME().getText();
            } else if (part instanceof DefinitionContext rule) {
                boolean isToken = Character.isUpperCase(rule.NAME().getText().codePointAt(0));
                String section = rule.isFragment != null ? FRAGMENTS : isToken ? tokenSection : RULES;
                definitions.add(new Definition(rule, section, Comments.above(rule.start, tokens)));
            }
        }
        return definitions;
    }

    private static FileContext parse(Source file, CommonTokenStream tokens) {
        G4Parser parser = new G4Parser(tokens);
        parser.removeErrorListeners();
        parser.addErrorListener(new BaseErrorListener() {
            @Override
            public void syntaxError(
                    Recognizer<?, ?> from, Object token, int line, int column, String message, RecognitionException e) {
                throw new IllegalArgumentException(file.name() + ":" + line + " cannot be drawn: " + message, e);
            }
        });
        return parser.file();
    }

    private static String text(DefinitionContext rule) {
        return rule.start.getInputStream().getText(Interval.of(rule.start.getStartIndex(), rule.stop.getStopIndex()));
    }
}
