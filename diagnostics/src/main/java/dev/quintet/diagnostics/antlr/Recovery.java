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
 * <p>ANTLR's own recovery invents and deletes single tokens, and a wrong guess brings follow-on errors. This one gives
 * up the innermost item around the error, and skips to where another can safely start, passing over bracketed text
 * whole. Its only guess is that of {@link MissingSeparators}.
 */
final class Recovery implements ANTLRErrorStrategy {
    private final SyntaxGuide guide;
    private final OpenBrackets brackets;
    private final MissingSeparators separators;
    private final SyntaxErrors errors;
    private boolean recovering;
    private @Nullable Token lostBracketsAt;
    private int lastResumedAt = -1;

    Recovery(SyntaxGuide guide, OpenBrackets brackets, MissingSeparators separators, SyntaxErrors errors) {
        this.guide = guide;
        this.brackets = brackets;
        this.separators = separators;
        this.errors = errors;
    }

    /** Runs before each loop and option, which is the last moment when all that could come next is known. */
    @Override
    public void sync(Parser parser) {
        while (!parser.isExpectedToken(parser.getCurrentToken().getType())) {
            InputMismatchException error = new InputMismatchException(parser);
            reportError(parser, error);
            if (separators.oneIsMissing(parser)) {
                separators.supply();
                return;
            }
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
            lostBracketsAt = found; // an unclosed string may have swallowed some
        } else if (!mayFollowFromLostBrackets(found, expected) && !separators.guessedWrong(parser)) {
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
            if (opener.isPresent() && !opener.equals(brackets.innermost())) {
                lostBracketsAt = next;
            }
            if (opener.isPresent() && opener.get().getStartIndex() < floor) {
                brackets.dropOpenedSince(floor);
                return fits;
            }
            if (opener.isEmpty() && next.getTokenIndex() != lastResumedAt && canResume(parser, first, fits)) {
                if (brackets.anyOpenedSince(floor)) {
                    lostBracketsAt = first;
                    brackets.dropOpenedSince(floor);
                }
                lastResumedAt = next.getTokenIndex();
                recovering = false;
                return true;
            }
        }
        return false;
    }

    private boolean canResume(Parser parser, Token first, boolean fits) {
        Token next = parser.getCurrentToken();
        Token previous = parser.getTokenStream().LT(-1);
        if (previous == null) {
            return fits;
        }
        boolean startsItem = guide.resumeBefore.get(next.getType());
        boolean startsLine =
                Layout.line(next) > Spans.of(previous).endPosition().line();
        if (brackets.anyOpenedSince(first.getStartIndex())) {
            // The brackets may never close, but the indentation shows that the item is over.
            return fits && startsItem && startsLine && Layout.indent(next) <= Layout.indent(first);
        }
        boolean afterTerminator = guide.resumeAfter.get(previous.getType());
        if (!fits) {
            // This is then a mistake of its own.
            return afterTerminator && startsLine && previous.getStartIndex() >= first.getStartIndex();
        }
        return startsItem || afterTerminator || (startsLine && guide.resumesAtLineStart);
    }

    /** Once the count of brackets is in doubt, errors that it could explain are not reported. */
    private boolean mayFollowFromLostBrackets(Token found, IntervalSet expected) {
        boolean onlyTheEndFits = expected.size() == 1 && expected.contains(Token.EOF);
        return lostBracketsAt != null
                && (onlyTheEndFits
                        || found.getType() == Token.EOF
                        || guide.isCloser(found.getType())
                        || Layout.line(found) == Layout.line(lostBracketsAt));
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
