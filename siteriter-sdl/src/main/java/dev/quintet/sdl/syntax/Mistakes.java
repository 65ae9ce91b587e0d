package dev.quintet.sdl.syntax;

import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.diagnostics.Span;
import dev.quintet.diagnostics.Wording;
import dev.quintet.diagnostics.antlr.Mismatch;
import dev.quintet.diagnostics.antlr.Spans;
import java.util.Optional;
import org.antlr.v4.runtime.Token;

/** The mistakes that people make in rules files, each in its own words. */
final class Mistakes {
    static final String CODE = "sdl/syntax";

    private Mistakes() {}

    /** Judges one 16-bit char at a time, as C.1.1.1 asks, so no name has a character beyond the basic plane. */
    static Optional<Diagnostic> inName(Token token) {
        String text = token.getText();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (i == 0 ? !Character.isJavaIdentifierStart(c) : !Character.isJavaIdentifierPart(c)) {
                return Optional.of(badCharacter(Spans.of(token), i));
            }
        }
        return Optional.empty();
    }

    static Optional<Diagnostic> unclosedLiteral(Token token) {
        Span quote = Spans.of(token).source().span(token.getStartIndex(), token.getStartIndex() + 1);
        return Optional.of(Diagnostic.error(CODE, quote, "the literal that opens here is never closed")
                .withHint("a literal ends at the next " + Wording.quote(quote.text())
                        + " and has no escapes, so a stray quote further up can also cause this"));
    }

    static Diagnostic advise(Mismatch mismatch, Diagnostic error) {
        if (mismatch.is(Token.EOF) && mismatch.previous().isEmpty()) {
            return Diagnostic.error(CODE, error.span(), "the file has no rules")
                    .withHint("a rule looks like this: page = \"Hello\";");
        }
        if (!mismatch.expects(SdlLexer.SEMICOLON)) {
            return error;
        }
        if (mismatch.is(Token.EOF)) {
            return error.withHint("every rule ends with `;`").withFix(error.span(), ";");
        }
        return mismatch.previous()
                .filter(previous -> previous.getType() == SdlLexer.NAME)
                .map(name -> error.withHint(
                        "if " + Wording.quote(name.getText()) + " starts a new rule, the rule before it lacks its `;`"))
                .orElse(error);
    }

    private static Diagnostic badCharacter(Span name, int index) {
        String text = name.text();
        int character = text.codePointAt(index);
        int start = name.start() + index;
        Span span = name.source().span(start, start + Character.charCount(character));
        String problem = index == 0 ? " cannot start a name" : " cannot be part of a name";
        return Diagnostic.error(CODE, span, Wording.character(character) + problem)
                .withHint(hintFor(text, character));
    }

    private static String hintFor(String name, int character) {
        if (name.startsWith("#") || name.startsWith("//") || name.startsWith("/*")) {
            return "SDL has no comments";
        }
        return Wording.lookAlike(character).isPresent()
                ? "retype it in plain ASCII; literals take `\"` or `'`"
                : "a name is a Java identifier; put text for the page in quotes";
    }
}
