package dev.quintet.diagnostics.antlr;

import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.diagnostics.Span;
import dev.quintet.diagnostics.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.atn.ATN;
import org.antlr.v4.runtime.misc.IntervalSet;

/** Words a {@link Mismatch} as "expected this, found that", in the notation's terms. */
final class MismatchWording {
    private static final String END = "the end of the input";
    private static final int MOST_CHOICES = 8;

    private final SyntaxGuide guide;
    private final Parser parser;
    private final OpenBrackets brackets;

    MismatchWording(SyntaxGuide guide, Parser parser, OpenBrackets brackets) {
        this.guide = guide;
        this.parser = parser;
        this.brackets = brackets;
    }

    Diagnostic describe(Mismatch mismatch) {
        Token found = mismatch.found();
        List<String> choices = choices(mismatch.expected());
        String message = choices.isEmpty() || choices.size() > MOST_CHOICES
                ? "did not expect " + found(found) + " here"
                : "expected " + Wording.list(choices, "or") + ", found " + found(found);
        Diagnostic error = withBracket(Diagnostic.error(guide.code, place(mismatch), message), mismatch);
        if (mismatch.is(Token.EOF)) {
            return guide.advisor.advise(mismatch, error);
        }
        int first = found.getText().isEmpty() ? 0 : found.getText().codePointAt(0);
        return Wording.lookAlike(first).isPresent()
                ? error.withHint(
                        "text from a word processor or web page often has such characters; retype it in plain ASCII")
                : guide.advisor.advise(mismatch, error);
    }

    /** What is missing at the end is missing after the last token, not after the blank lines that follow it. */
    private static Span place(Mismatch mismatch) {
        Span found = Spans.of(mismatch.found());
        if (!mismatch.is(Token.EOF) || mismatch.previous().isEmpty()) {
            return found;
        }
        int end = Spans.of(mismatch.previous().get()).end();
        return found.source().span(end, end);
    }

    private Diagnostic withBracket(Diagnostic error, Mismatch mismatch) {
        Optional<Token> innermost = brackets.innermost();
        boolean isCloser = guide.isCloser(mismatch.found().getType());
        if (innermost.isEmpty()) {
            return isCloser ? error.withHint("no bracket is open here") : error;
        }
        Token opener = innermost.get();
        int closer = guide.closerOf(opener.getType());
        String quoted = Wording.quote(opener.getText());
        if (mismatch.is(Token.EOF)) {
            Diagnostic unclosed = error.withRelated(Spans.of(opener), "this " + quoted + " is never closed");
            return brackets.suspect()
                    .map(it -> unclosed.withRelated(
                            Spans.of(it), "by the indentation, this is the one that was left open"))
                    .orElse(unclosed);
        }
        boolean closesOther = isCloser && !mismatch.is(closer);
        return closesOther || (mismatch.expects(closer) && !isCloser)
                ? error.withRelated(Spans.of(opener), "this " + quoted + " is still open")
                : error;
    }

    private String found(Token token) {
        if (token.getType() == Token.EOF) {
            return END;
        }
        String text = token.getText();
        boolean oneCharacter = !text.isEmpty()
                && (text.length() == Character.charCount(text.codePointAt(0))
                        || Wording.lookAlike(text.codePointAt(0)).isPresent());
        return oneCharacter ? Wording.character(text.codePointAt(0)) : Wording.quote(text);
    }

    private List<String> choices(IntervalSet expected) {
        List<String> choices = new ArrayList<>();
        IntervalSet left = new IntervalSet(expected);
        for (SyntaxGuide.Phrase phrase : guide.phrases) {
            IntervalSet tokens = phrase.tokens().apply(parser.getATN());
            if (tokens.subtract(expected).isNil() && !tokens.and(left).isNil()) {
                choices.add(phrase.words());
                left = left.subtract(tokens);
            }
        }
        for (int type : left.toList()) {
            name(type).ifPresent(choices::add);
        }
        if (expected.contains(Token.EOF)) {
            choices.add(END);
        }
        return choices.stream().distinct().toList();
    }

    /** A token that is neither a literal nor named by the guide is left out, so ANTLR's names never show. */
    private Optional<String> name(int type) {
        if (guide.tokenNames.containsKey(type)) {
            return Optional.ofNullable(guide.tokenNames.get(type)).filter(name -> !name.isEmpty());
        }
        return Optional.ofNullable(parser.getVocabulary().getLiteralName(type))
                .map(literal -> "`" + literal.substring(1, literal.length() - 1).replaceAll("\\\\(.)", "$1") + "`");
    }

    static IntervalSet firstTokens(ATN atn, int rule) {
        return atn.nextTokens(atn.ruleToStartState[rule]).subtract(IntervalSet.of(Token.EPSILON));
    }
}
