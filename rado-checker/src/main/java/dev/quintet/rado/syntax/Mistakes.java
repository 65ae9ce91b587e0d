package dev.quintet.rado.syntax;

import static dev.quintet.diagnostics.Wording.quote;

import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.diagnostics.Span;
import dev.quintet.diagnostics.antlr.Mismatch;
import dev.quintet.diagnostics.antlr.Spans;
import dev.quintet.rado.syntax.RadoParser.VarDeclarationContext;
import java.util.Optional;
import org.antlr.v4.runtime.Token;

/** The slips that people make in a schema, often from the habits of other languages, each in its own words. */
final class Mistakes {
    static final String CODE = "rado/syntax";
    static final String ESCAPES = "\"\\nrt";

    private Mistakes() {}

    static Optional<Diagnostic> inNumber(Token token) {
        String text = token.getText();
        if (text.chars().allMatch(c -> c == '_' || c <= '9') && !text.endsWith("_") && !text.contains("__")) {
            return Optional.empty();
        }
        return Optional.of(Diagnostic.error(CODE, Spans.of(token), quote(text) + " is not a number")
                .withHint("a number is decimal digits, which a single `_` may part; a name cannot start with a digit"));
    }

    static Optional<Diagnostic> inString(Token token) {
        String text = token.getText();
        for (int at = text.indexOf('\\'); at >= 0; at = text.indexOf('\\', at + 2)) {
            if (ESCAPES.indexOf(text.charAt(at + 1)) < 0) {
                Span escape = part(token, at, text.offsetByCodePoints(at, 2));
                return Optional.of(Diagnostic.error(CODE, escape, "there is no escape " + quote(escape.text()))
                        .withHint("strings know `\\\"`, `\\\\`, `\\n`, `\\r` and `\\t`; part folders with `/`"));
            }
        }
        return Optional.empty();
    }

    static Optional<Diagnostic> unclosedString(Token token) {
        return Optional.of(
                Diagnostic.error(CODE, part(token, 0, 1), "the string that opens here is not closed on its line"));
    }

    static Optional<Diagnostic> unclosedComment(Token token) {
        return Optional.of(Diagnostic.error(CODE, part(token, 0, 2), "the comment that opens here is never closed")
                .withHint("comments nest, so each `/*` inside needs a `*/` of its own"));
    }

    static Diagnostic advise(Mismatch mismatch, Diagnostic error) {
        if (mismatch.is(RadoLexer.DOT) && mismatch.follows(RadoLexer.IDENT) && !mismatch.expects(RadoLexer.ASSIGN)) {
            return Diagnostic.error(CODE, error.span(), "expected a name after `.`");
        }
        return hint(mismatch).map(error::withHint).orElse(error);
    }

    private static Optional<String> hint(Mismatch mismatch) {
        int found = mismatch.found().getType();
        boolean afterOperand = mismatch.expects(RadoLexer.AND);
        String hint = null;
        if (found >= RadoLexer.MODULE && found <= RadoLexer.OR && wantsOnlyAName(mismatch)) {
            hint = quote(mismatch.found().getText()) + " is a keyword, and cannot be a name";
        } else if (afterOperand && (mismatch.is(RadoLexer.AMPERSAND) || mismatch.is(RadoLexer.BAR))) {
            hint = "the logical operators are `and`, `or` and `not`";
        } else if (mismatch.is(RadoLexer.BANG) && mismatch.expects(RadoLexer.NOT)) {
            hint = "negation is written `not`";
        } else if (afterOperand && mismatch.is(RadoLexer.ASSIGN)) {
            hint = "compare with `==`";
        } else if (mismatch.is(RadoLexer.STRING) && mismatch.expects(RadoLexer.TRUE)) {
            hint = "strings are not values; use an enum";
        } else if (mismatch.is(RadoLexer.CLOSE_PAREN) && mismatch.follows(RadoLexer.OPEN_PAREN)) {
            hint = "where there is nothing to list, leave the brackets out";
        } else if (mismatch.is(RadoLexer.ASSIGN) && mismatch.rule() instanceof VarDeclarationContext) {
            hint = "a variable with a first value looks like this: var Keys: int { default 1 }";
        } else if (mismatch.is(RadoLexer.IDENT) && mismatch.expects(RadoLexer.REQUIRE)) {
            hint = "run an action with `do`, and change a variable with `set`";
        } else if ((mismatch.is(RadoLexer.DO) || mismatch.is(RadoLexer.SUB)) && mismatch.expects(RadoLexer.REPLACE)) {
            hint = "steps belong in an action or a trigger; a `modify` gives one new steps with `replace do`";
        } else if (mismatch.is(RadoLexer.REPLACE) && mismatch.follows(RadoLexer.CLOSE_BRACKET)) {
            hint = "the tags of a replacement come after `replace`";
        } else if (mismatch.is(RadoLexer.STRAY) && mismatch.found().getText().equals("#")) {
            hint = "a comment starts with `//`, and tags with `#[`";
        }
        return Optional.ofNullable(hint);
    }

    private static boolean wantsOnlyAName(Mismatch mismatch) {
        return mismatch.expects(RadoLexer.IDENT) && mismatch.expected().size() <= 4;
    }

    private static Span part(Token token, int from, int to) {
        return Spans.of(token).source().span(token.getStartIndex() + from, token.getStartIndex() + to);
    }
}
