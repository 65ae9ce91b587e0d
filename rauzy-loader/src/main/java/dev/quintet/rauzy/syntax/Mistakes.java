package dev.quintet.rauzy.syntax;

import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.diagnostics.Span;
import dev.quintet.diagnostics.Wording;
import dev.quintet.diagnostics.antlr.Mismatch;
import dev.quintet.diagnostics.antlr.Spans;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.antlr.v4.runtime.Token;

/** The mistakes that people make in JSON, mostly habits from Python and JavaScript. */
final class Mistakes {
    static final String CODE = "rauzy/syntax";

    private static final String UNCLOSED = "the string that opens here is not closed on its line";

    private Mistakes() {}

    static Optional<Diagnostic> badString(Token token) {
        Matcher piece = Pattern.compile("\\\\(?:[\"\\\\/bfnrt]|u\\p{XDigit}{4})|(\\\\.|[\\x00-\\x1F])", Pattern.DOTALL)
                .matcher(token.getText());
        while (piece.find()) {
            if (piece.group(1) != null) {
                return Optional.of(badPiece(within(token, piece.start(), piece.end())));
            }
        }
        throw new IllegalStateException("the lexer refused a string that has no fault");
    }

    static Optional<Diagnostic> unclosedString(Token token) {
        return Optional.of(Diagnostic.error(CODE, within(token, 0, 1), UNCLOSED)
                .withHint("close it with `\"`; inside a string, a line break is `\\n` and a backslash is `\\\\`"));
    }

    static Optional<Diagnostic> comment(Token token) {
        Span opening = within(token, 0, token.getText().startsWith("#") ? 1 : 2);
        return Optional.of(Diagnostic.error(CODE, opening, "JSON has no comments")
                .withHint("put the remark in a member that Rauzy does not know, such as \"note\": \"...\""));
    }

    static Diagnostic advise(Mismatch mismatch, Diagnostic error) {
        if (mismatch.previous().isEmpty() && mismatch.is(Token.EOF)) {
            return Diagnostic.error(CODE, error.span(), "the file is empty")
                    .withHint(
                            "the smallest model is {\"nature\": \"object\"}, and the smallest library {\"nature\": \"library\"}");
        }
        boolean closes = mismatch.is(RauzyLexer.CLOSE_BRACE) || mismatch.is(RauzyLexer.CLOSE_BRACKET);
        if (closes && mismatch.follows(RauzyLexer.COMMA)) {
            return error.withHint("JSON allows no comma after the last item")
                    .withFix(Spans.of(mismatch.previous().orElseThrow()), "");
        }
        if (mismatch.is(RauzyLexer.STRING) && mismatch.expects(RauzyLexer.COMMA)) {
            Span before = Spans.of(mismatch.previous().orElseThrow());
            return error.withHint("a comma is missing before this")
                    .withFix(before.source().span(before.end(), before.end()), ",");
        }
        if (mismatch.is(RauzyLexer.SINGLE_QUOTED)) {
            String text = mismatch.found().getText();
            return error.withHint("JSON strings take double quotes")
                    .withFix(error.span(), JsonText.quote(text.substring(1, text.length() - 1)));
        }
        return mismatch.is(RauzyLexer.WORD) ? bareWord(mismatch, error) : error;
    }

    /** One stray or missing quote turns the rest of its line inside out, which leaves the last string open as well. */
    static List<Diagnostic> withoutEchoes(List<Diagnostic> errors) {
        List<Diagnostic> kept = new ArrayList<>();
        int lastLine = 0;
        for (Diagnostic error : errors) {
            int line = error.span().startPosition().line();
            if (line != lastLine || !error.message().equals(UNCLOSED)) {
                kept.add(error);
            }
            lastLine = line;
        }
        return kept;
    }

    private static Diagnostic badPiece(Span piece) {
        String text = piece.text();
        if (!text.startsWith("\\")) {
            String escaped = JsonText.quote(text).replace("\"", "");
            return Diagnostic.error(CODE, piece, "a string cannot hold " + Wording.character(text.charAt(0)))
                    .withHint("write it as " + Wording.quote(escaped))
                    .withFix(piece, escaped);
        }
        String problem = text.equals("\\u") ? " needs four hexadecimal digits" : " is not an escape in JSON";
        return Diagnostic.error(CODE, piece, Wording.quote(text) + problem)
                .withHint("write a backslash as `\\\\`; in the path of a library, `/` works on every system")
                .withFix(piece, "\\" + text);
    }

    private static Diagnostic bareWord(Mismatch mismatch, Diagnostic error) {
        if (mismatch.follows(RauzyLexer.STRING)) {
            return error.withHint("a quote may be missing further left; a quote inside a string is written `\\\"`");
        }
        if (!mismatch.expects(RauzyLexer.STRING)) {
            return error;
        }
        String word = mismatch.found().getText();
        String lowerCase = word.toLowerCase(Locale.ROOT);
        if (mismatch.expects(RauzyLexer.NULL)
                && List.of("true", "false", "null", "none").contains(lowerCase)) {
            return error.suggesting(lowerCase.equals("none") ? "null" : lowerCase);
        }
        boolean numeric = mismatch.expects(RauzyLexer.NUMBER) && !Character.isLetter(word.charAt(0));
        return error.withHint((numeric ? "JSON cannot read this as a number; " : "") + "put text in double quotes")
                .withFix(error.span(), JsonText.quote(word));
    }

    private static Span within(Token token, int start, int end) {
        return Spans.of(token).source().span(token.getStartIndex() + start, token.getStartIndex() + end);
    }
}
