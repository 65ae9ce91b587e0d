package dev.quintet.diagnostics.antlr;

import java.util.Optional;
import org.antlr.v4.runtime.ANTLRErrorStrategy;
import org.antlr.v4.runtime.InputMismatchException;
import org.antlr.v4.runtime.NoViableAltException;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.atn.ATN;
import org.antlr.v4.runtime.atn.ATNConfig;
import org.antlr.v4.runtime.atn.ATNState;
import org.antlr.v4.runtime.atn.RuleTransition;
import org.antlr.v4.runtime.atn.Transition;
import org.antlr.v4.runtime.misc.IntervalSet;
import org.jspecify.annotations.Nullable;

/**
 * Reports a syntax error and goes on at the next item: a statement, a member, an element.
 *
 * <p>ANTLR's own recovery invents and deletes single tokens, and a wrong guess brings follow-on errors. This one never
 * guesses. It gives up the innermost item around the error, and skips to where another can safely start, passing over
 * bracketed text whole.
 */
final class Recovery implements ANTLRErrorStrategy {
    private final SyntaxGuide guide;
    private final OpenBrackets brackets;
    private final SyntaxErrors errors;
    private boolean recovering;
    private boolean lostBrackets;
    private int lastResumedAt = -1;

    Recovery(SyntaxGuide guide, OpenBrackets brackets, SyntaxErrors errors) {
        this.guide = guide;
        this.brackets = brackets;
        this.errors = errors;
    }

    /** Runs before each loop and option, which is the last moment when all that could come next is known. */
    @Override
    public void sync(Parser parser) {
        while (!parser.isExpectedToken(parser.getCurrentToken().getType())) {
            InputMismatchException error = new InputMismatchException(parser);
            reportError(parser, error);
            boolean betweenItems =
                    holdsItems(parser.getATN(), parser.getContext().getRuleIndex());
            if (!betweenItems || !skip(parser, parser.getCurrentToken(), parser.getExpectedTokens())) {
                throw error;
            }
        }
    }

    @Override
    public Token recoverInline(Parser parser) {
        throw new InputMismatchException(parser);
    }

    @Override
    public void reportError(Parser parser, RecognitionException error) {
        if (recovering) {
            return;
        }
        recovering = true;
        Token found = error.getOffendingToken();
        IntervalSet expected = expected(error, parser.getCurrentToken());
        while (parser.getCurrentToken().getTokenIndex() < found.getTokenIndex()) {
            parser.consume();
        }
        Optional<Token> previous = Optional.ofNullable(parser.getTokenStream().LT(-1));
        if (errors.isFaulty(found) || previous.filter(errors::isFaulty).isPresent()) {
            lostBrackets = true; // an unclosed string may have swallowed some
        } else if (!lostBrackets || !isAboutBrackets(found, expected)) {
            Mismatch mismatch = new Mismatch(found, previous, expected, parser.getContext());
            errors.add(new MismatchWording(guide, parser, brackets).describe(mismatch));
        }
    }

    @Override
    public void recover(Parser parser, RecognitionException error) {
        ParserRuleContext rule = parser.getContext();
        if (rule.getParent() == null) {
            return;
        }
        if (!guide.itemRules.get(rule.getRuleIndex())
                || !skip(parser, rule.getStart(), following(parser.getATN(), rule))) {
            throw error;
        }
    }

    @Override
    public void reportMatch(Parser parser) {
        recovering = false;
    }

    @Override
    public boolean inErrorRecoveryMode(Parser parser) {
        return recovering;
    }

    @Override
    public void reset(Parser parser) {
        recovering = false;
    }

    /** Skips the rest of what began at {@code first}, and tells whether the parser can go on from there. */
    private boolean skip(Parser parser, Token first, IntervalSet wanted) {
        int floor = first.getStartIndex();
        for (; !errors.isFull(); parser.consume()) {
            Token next = parser.getCurrentToken();
            boolean fits = wanted.contains(next.getType());
            if (next.getType() == Token.EOF) {
                return fits;
            }
            Optional<Token> opener = brackets.openerFor(next);
            if (opener.isPresent()) {
                lostBrackets |= !opener.equals(brackets.innermost());
                if (opener.get().getStartIndex() < floor) {
                    brackets.dropOpenedSince(floor);
                    return fits;
                }
            } else if (!brackets.anyOpenedSince(floor)
                    && next.getTokenIndex() != lastResumedAt
                    && canResume(parser.getTokenStream().LT(-1), next, fits, floor)) {
                lastResumedAt = next.getTokenIndex();
                recovering = fits; // a token that does not fit is a mistake of its own
                return true;
            }
        }
        return false;
    }

    private boolean canResume(@Nullable Token previous, Token next, boolean fits, int floor) {
        if (previous == null) {
            return fits;
        }
        boolean afterTerminator = guide.resumeAfter.get(previous.getType());
        boolean startsLine = Spans.of(previous).endPosition().line()
                < Spans.of(next).startPosition().line();
        return fits
                ? afterTerminator || guide.resumeBefore.get(next.getType()) || (startsLine && guide.resumesAtLineStart)
                : afterTerminator && startsLine && previous.getStartIndex() >= floor;
    }

    private boolean isAboutBrackets(Token found, IntervalSet expected) {
        boolean onlyTheEndFits = expected.size() == 1 && expected.contains(Token.EOF);
        return onlyTheEndFits || found.getType() == Token.EOF || guide.isCloser(found.getType());
    }

    private boolean holdsItems(ATN atn, int rule) {
        for (ATNState state : atn.states) {
            if (state != null && state.ruleIndex == rule) {
                for (Transition transition : state.getTransitions()) {
                    if (transition instanceof RuleTransition call && guide.itemRules.get(call.ruleIndex)) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    private static IntervalSet following(ATN atn, ParserRuleContext rule) {
        RuleTransition call =
                (RuleTransition) atn.states.get(rule.invokingState).transition(0);
        return atn.getExpectedTokens(call.followState.stateNumber, rule.getParent());
    }

    /** After looking ahead, the parser expects what its dead ends did, and not what it did at the decision. */
    private static IntervalSet expected(RecognitionException error, Token current) {
        if (!(error instanceof NoViableAltException deadEnd)
                || error.getOffendingToken().equals(current)) {
            return error.getExpectedTokens();
        }
        IntervalSet expected = new IntervalSet();
        for (ATNConfig config : deadEnd.getDeadEndConfigs()) {
            for (Transition transition : config.state.getTransitions()) {
                expected.addAll(transition.label());
            }
        }
        return expected;
    }
}
