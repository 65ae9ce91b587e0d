package dev.quintet.diagnostics.antlr;

import java.util.function.Function;
import org.antlr.v4.runtime.Lexer;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.ParserRuleContext;

/**
 * A way into a grammar.
 *
 * @param <P> the generated parser
 * @param <C> the rule's context
 * @param rule a rule that ends in {@code EOF}
 * @param lexerMode the mode that the lexer starts in
 */
public record StartRule<P extends Parser, C extends ParserRuleContext>(Function<P, C> rule, int lexerMode) {
    /** Starts in the lexer's default mode. */
    public StartRule(Function<P, C> rule) {
        this(rule, Lexer.DEFAULT_MODE);
    }
}
