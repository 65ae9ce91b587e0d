package dev.quintet.diagnostics.antlr;

import java.util.Optional;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.misc.IntervalSet;

/**
 * A token that the parser could not take.
 *
 * @param found the token
 * @param previous the token before it
 * @param expected the token types that would have fitted
 * @param rule the innermost rule under way; it has its parents and its first token, but no children
 */
public record Mismatch(Token found, Optional<Token> previous, IntervalSet expected, ParserRuleContext rule) {
    /** Tells whether the token found has the type. */
    public boolean is(int type) {
        return found.getType() == type;
    }

    /** Tells whether the token before has the type. */
    public boolean follows(int type) {
        return previous.isPresent() && previous.get().getType() == type;
    }

    /** Tells whether a token of the type would have fitted. */
    public boolean expects(int type) {
        return expected.contains(type);
    }
}
