package dev.quintet.diagnostics.antlr;

import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/**
 * Supplies a separator that was left out at the end of a line. Whoever forgets one often forgets the next too, and
 * skipping to a separator would then pass over whole items and their mistakes.
 */
final class MissingSeparators {
    private final SyntaxGuide guide;
    private final MendableStream tokens;
    private final SyntaxErrors errors;
    private @Nullable Token suppliedBefore;

    MissingSeparators(SyntaxGuide guide, MendableStream tokens, SyntaxErrors errors) {
        this.guide = guide;
        this.tokens = tokens;
        this.errors = errors;
    }

    /** Tells whether the parser is stuck at the start of a line that looks like the next item. */
    boolean oneIsMissing(Parser parser) {
        Token found = tokens.LT(1);
        Token previous = tokens.LT(-1);
        return previous != null
                && !found.equals(suppliedBefore)
                && !errors.isFull()
                && !errors.isFaulty(found)
                && !errors.isFaulty(previous)
                && parser.isExpectedToken(guide.separator)
                && startsLineAndItem(parser, Layout.startsLine(found) ? found : previous);
    }

    void supply() {
        suppliedBefore = tokens.LT(1);
        if (!Layout.startsLine(suppliedBefore)) {
            tokens.supply(tokens.LT(-1).getType()); // the item before took this one's first token
        }
        tokens.supply(guide.separator);
    }

    /** An item that fails at once was probably none, unless all it lacks is its own separator. */
    boolean guessedWrong(Parser parser) {
        return suppliedBefore != null
                && (suppliedBefore.equals(tokens.LT(1)) || suppliedBefore.equals(tokens.LT(-1)))
                && !oneIsMissing(parser);
    }

    private boolean startsLineAndItem(Parser parser, Token token) {
        return Layout.startsLine(token)
                && guide.itemRules.stream()
                        .anyMatch(rule -> MismatchWording.firstTokens(parser.getATN(), rule)
                                .contains(token.getType()));
    }
}
