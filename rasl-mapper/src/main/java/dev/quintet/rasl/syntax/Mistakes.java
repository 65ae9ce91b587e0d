package dev.quintet.rasl.syntax;

import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.diagnostics.Span;
import dev.quintet.diagnostics.Wording;
import dev.quintet.diagnostics.antlr.Mismatch;
import dev.quintet.diagnostics.antlr.Spans;
import java.util.Optional;
import org.antlr.v4.runtime.Token;

/** The slips that people make in a definition, and what to tell them. */
final class Mistakes {
    static final String CODE = "rasl/syntax";

    private static final String PATH_RULE = "a path is keys of letters, digits and `_`, with one dot between two keys";

    private Mistakes() {}

    static Optional<Diagnostic> unclosedString(Token token) {
        Span quote = Spans.of(token).source().span(token.getStartIndex(), token.getStartIndex() + 1);
        return Optional.of(Diagnostic.error(CODE, quote, "this string is never closed")
                .withHint("end it with " + Wording.quote(quote.text()) + "; a backslash before a quote keeps it open"));
    }

    static Optional<Diagnostic> brokenPath(Token token) {
        return Optional.of(notAPath(Spans.of(token)).withHint(PATH_RULE));
    }

    static Diagnostic brokenBarePath(Span word) {
        return notAPath(word)
                .withHint("a bare word with a dot is a variable, so put a constant in quotes; " + PATH_RULE)
                .withFix(word, '"' + word.text() + '"');
    }

    static Optional<Diagnostic> extraSeparator(Token token) {
        Span all = Spans.of(token);
        Span last = all.source().span(all.end() - 1, all.end());
        return Optional.of(Diagnostic.error(CODE, last, "there is no item before this " + Wording.quote(last.text()))
                .withHint("one separator is enough")
                .withFix(all.source().span(all.start() + 1, all.end()), ""));
    }

    static Diagnostic colon(Span sign) {
        return Diagnostic.warning("rasl/colon", sign, "an attribute is assigned with `=`, and this `:` is read as one")
                .withHint("write `=`; if a variable with a default is meant, it needs braces of its own")
                .withFix(sign, "=");
    }

    static Diagnostic advise(Mismatch mismatch, Diagnostic error) {
        boolean wantsItem = mismatch.expects(RaslLexer.CARET);
        boolean endsItem = mismatch.is(RaslLexer.CLOSE) || mismatch.is(RaslLexer.SEMICOLON);
        if (endsItem && mismatch.follows(RaslLexer.NAME) && mismatch.expects(RaslLexer.EQUALS)) {
            Span word = Spans.of(mismatch.previous().orElseThrow());
            return error.withHint(asText(word)).withFix(word, "{" + word.text() + "}");
        } else if (mismatch.is(RaslLexer.WORD) && wantsItem) {
            return error.withHint("a name starts with a letter or `_`; " + asText(error.span()));
        } else if (startsItem(mismatch) && mismatch.expects(RaslLexer.SEMICOLON)) {
            return error.withHint("put `;` between items, also at the end of a line, and quotes around a constant "
                    + "that has spaces");
        } else if (mismatch.is(RaslLexer.OPEN) && mismatch.expects(RaslLexer.SEMICOLON)) {
            return error.withHint("only an element has a block, and its name has no `:` or `=` in or after it");
        } else if (mismatch.is(RaslLexer.EQUALS) && mismatch.expects(RaslLexer.SEMICOLON)) {
            return error.withHint("a name cannot have a `:` in it, and a constant with `=` needs quotes");
        } else if (mismatch.is(RaslLexer.STRAY)) {
            return stray(mismatch, error);
        }
        return error;
    }

    private static Diagnostic stray(Mismatch mismatch, Diagnostic error) {
        String character = mismatch.found().getText();
        if (mismatch.follows(RaslLexer.PATH)) {
            return error.withHint(
                    character.equals("=")
                            ? "a `{` opens a block only right after an element's name, as in `home { city = … }`"
                            : PATH_RULE);
        } else if (mismatch.expects(RaslLexer.SEMICOLON) && !mismatch.expects(RaslLexer.CARET)) {
            boolean afterWord = mismatch.follows(RaslLexer.NAME) || mismatch.follows(RaslLexer.WORD);
            return afterWord ? error.withHint("put a constant with such characters in quotes") : error;
        }
        return character.equals("#") || character.equals("/") ? error.withHint("RASL has no comments") : error;
    }

    private static boolean startsItem(Mismatch mismatch) {
        return mismatch.is(RaslLexer.NAME)
                || mismatch.is(RaslLexer.WORD)
                || mismatch.is(RaslLexer.CARET)
                || mismatch.is(RaslLexer.STRING)
                || mismatch.is(RaslLexer.OPEN_VARIABLE);
    }

    private static String asText(Span word) {
        String text = word.text();
        return "an element's text is a variable in braces of its own, as in " + Wording.quote("name {{" + text + "}}")
                + ", or a string, as in " + Wording.quote("name {\"" + text + "\"}");
    }

    private static Diagnostic notAPath(Span span) {
        return Diagnostic.error(CODE, span, Wording.quote(span.text()) + " is not a path");
    }
}
