package dev.quintet.sobject.syntax;

import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.diagnostics.Span;
import dev.quintet.diagnostics.antlr.Mismatch;
import dev.quintet.diagnostics.antlr.Spans;
import java.util.Optional;
import org.antlr.v4.runtime.Token;

/** Words the syntax errors that people make in Simple Objects. */
final class Mistakes {
    static final String CODE = "sobject/syntax";

    private Mistakes() {}

    static Optional<Diagnostic> unclosed(Token token) {
        Span span = Spans.of(token);
        String what = switch (span.source().text().charAt(span.start())) {
            case '/' -> "this comment has no closing `*/`";
            case '{' -> "this class name has no closing `}`";
            case ':' -> "this binary object's data is not closed by as many `%` as opened it";
            default -> "this string has no closing `'`";
        };
        return Optional.of(Diagnostic.error(CODE, span.source().span(span.start(), span.start() + 1), what));
    }

    static Optional<Diagnostic> loneDollar(Token token) {
        return Optional.of(Diagnostic.error(CODE, Spans.of(token), "this `$` starts no variable reference")
                .withHint("for a dollar sign, write `\\$` in double quotes, or use single quotes"));
    }

    static Diagnostic touching(Span both) {
        return Diagnostic.error(CODE, both, "the elements of an array need a space or a comma between them")
                .withHint("if this is one value, such as a date or a version, quote it");
    }

    static Diagnostic advise(Mismatch mismatch, Diagnostic error) {
        if (error.hint().isPresent()) {
            return error;
        }
        return hint(mismatch).map(error::withHint).orElse(error);
    }

    private static Optional<String> hint(Mismatch mismatch) {
        Span found = Spans.of(mismatch.found());
        boolean afterWholeObject = mismatch.rule().getRuleIndex() == SObjectParser.RULE_file
                && mismatch.previous().isPresent();
        boolean afterOperand = mismatch.expects(SObjectLexer.TIMES);
        if (mismatch.follows(SObjectLexer.CLASS) && previous(mismatch).matches("(?s)[^:=]*+[:=].*")) {
            return Optional.of("braces hold a class name, and keys go in `[` and `]`; "
                    + "`quintet sobject convert --from json` reads JSON");
        } else if (mismatch.is(Token.EOF)) {
            return Optional.empty();
        } else if (found.start() > 0 && found.source().text().startsWith("://", found.start() - 1)) {
            return Optional.of("put a URL in quotes");
        } else if (found.source().text().startsWith("//", found.start())) {
            return Optional.of("a comment starts with `#`, or stands between `/*` and `*/`");
        } else if (mismatch.expects(SObjectLexer.BASE64_DATA) || mismatch.expects(SObjectLexer.TEXT_DATA)) {
            return Optional.of("a binary object has an id and a colon before its data, as in `%png:aGk=%`");
        } else if (afterOperand && found.text().equals("=")) {
            return Optional.of("to compare, write `==`");
        } else if (afterOperand
                && mismatch.follows(SObjectLexer.WORD)
                && previous(mismatch).endsWith("-")) {
            return Optional.of("a hyphen is part of an unquoted string; to subtract, put a space before it");
        } else if (afterOperand
                && touches(mismatch)
                && mismatch.follows(SObjectLexer.FLOAT)
                && previous(mismatch).endsWith(".")) {
            return Optional.of("a dot after digits is part of a float; put the integer in parentheses, as in `(1).a`");
        } else if (afterOperand
                && mismatch.follows(SObjectLexer.WORD)
                && Character.isLetterOrDigit(found.text().codePointAt(0))) {
            return Optional.of("if this is one string, put it in quotes");
        } else if (afterWholeObject && touches(mismatch) && isBare(mismatch.found())) {
            return Optional.of("if this is one value, such as a date or a version, quote it");
        } else if (mismatch.is(SObjectLexer.UNEXPECTED)
                && !afterOperand
                && !found.text().equals(",")) {
            return Optional.of("put a string with such characters in quotes, and an expression in parentheses");
        }
        return afterWholeObject
                ? Optional.of("a text is one object; put several in `[` and `]`, or read it with `--context array`")
                : Optional.empty();
    }

    private static String previous(Mismatch mismatch) {
        return mismatch.previous().orElseThrow().getText();
    }

    private static boolean touches(Mismatch mismatch) {
        return mismatch.previous()
                .filter(it -> it.getStopIndex() + 1 == mismatch.found().getStartIndex())
                .isPresent();
    }

    private static boolean isBare(Token token) {
        int type = token.getType();
        return type == SObjectLexer.WORD || type == SObjectLexer.INTEGER || type == SObjectLexer.FLOAT;
    }
}
