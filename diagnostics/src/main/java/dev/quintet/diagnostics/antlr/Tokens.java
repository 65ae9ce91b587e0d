package dev.quintet.diagnostics.antlr;

import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.diagnostics.Span;
import dev.quintet.diagnostics.Wording;
import org.antlr.v4.runtime.BaseErrorListener;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.Lexer;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Recognizer;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenFactory;
import org.antlr.v4.runtime.TokenSource;

/** A lexer's tokens for the parser: checked one by one, and without comments. */
final class Tokens extends BaseErrorListener implements TokenSource {
    private final Lexer lexer;
    private final int firstMode;
    private final SyntaxGuide guide;
    private final SyntaxErrors errors;

    Tokens(Lexer lexer, int firstMode, SyntaxGuide guide, SyntaxErrors errors) {
        this.lexer = lexer;
        this.firstMode = firstMode;
        this.guide = guide;
        this.errors = errors;
        lexer.mode(firstMode);
        lexer.removeErrorListeners();
        lexer.addErrorListener(this);
    }

    /** Returns the next token on any channel. */
    Token nextOfAnyKind() {
        // A stray closing bracket may pop a mode that was never pushed. That is for the parser to report.
        if (lexer._modeStack.isEmpty()) {
            lexer._modeStack.push(firstMode);
        }
        Token token = lexer.nextToken();
        guide.checkOf(token.getType()).fault(token).ifPresent(fault -> errors.addForToken(token, fault));
        return token;
    }

    @Override
    public Token nextToken() {
        Token token = nextOfAnyKind();
        while (token.getChannel() != Token.DEFAULT_CHANNEL) {
            token = nextOfAnyKind();
        }
        return token;
    }

    /** Is reached only from a lexer mode that has no catch-all token. */
    @Override
    public void syntaxError(
            Recognizer<?, ?> recognizer, Object symbol, int line, int column, String message, RecognitionException e) {
        SourceStream input = (SourceStream) lexer.getInputStream();
        int start = lexer._tokenStartCharIndex;
        int character = input.source().text().codePointAt(start);
        Span span = input.source().span(start, start + Character.charCount(character));
        errors.add(Diagnostic.error(guide.code, span, Wording.character(character) + " cannot stand here"));
    }

    @Override
    public int getLine() {
        return lexer.getLine();
    }

    @Override
    public int getCharPositionInLine() {
        return lexer.getCharPositionInLine();
    }

    @Override
    public CharStream getInputStream() {
        return lexer.getInputStream();
    }

    @Override
    public String getSourceName() {
        return lexer.getSourceName();
    }

    @Override
    public void setTokenFactory(TokenFactory<?> factory) {
        lexer.setTokenFactory(factory);
    }

    @Override
    public TokenFactory<?> getTokenFactory() {
        return lexer.getTokenFactory();
    }
}
