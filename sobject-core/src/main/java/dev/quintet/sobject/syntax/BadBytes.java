package dev.quintet.sobject.syntax;

import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.diagnostics.Source;
import dev.quintet.diagnostics.Span;
import dev.quintet.diagnostics.antlr.Spans;
import dev.quintet.sobject.support.Utf8;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.Optional;
import org.antlr.v4.runtime.Token;

/** Bytes that are not text. They are dropped from a quoted string, with a warning, and are an error anywhere else. */
final class BadBytes {
    private static final String CODE = "source/encoding";
    private static final String HINT = "save the file as UTF-8, or name its encoding, as in `--encoding windows-1252`";

    private BadBytes() {}

    /** A pair of surrogates that were encoded one by one stands for its character. */
    static Source withSurrogatesJoined(Source source) {
        if (source.undecodable().isEmpty() || source.requestedEncoding().isPresent()) {
            return source;
        }
        byte[] bytes = source.bytes().orElseThrow();
        byte[] joined = Utf8.withoutSurrogates(bytes);
        Source mended = Source.of(source.name(), joined);
        boolean isUtf16 = new String(bytes, StandardCharsets.ISO_8859_1).indexOf(0) >= 0;
        boolean gainedCharacters = !isUtf16 && supplementary(mended.text()) > supplementary(source.text());
        return gainedCharacters ? mended : source;
    }

    static Optional<Diagnostic> inToken(Token token) {
        Span span = Spans.of(token);
        return Collections.binarySearch(span.source().undecodable(), span.start()) >= 0
                ? Optional.of(error(span.source(), span.start()))
                : Optional.empty();
    }

    static Diagnostic error(Source source, int offset) {
        return source.problem()
                .filter(first -> first.span().start() == offset)
                .orElseGet(() -> Diagnostic.error(CODE, source.span(offset, offset + 1), message(source, offset))
                        .withHint(HINT));
    }

    static Diagnostic warning(Source source, int offset) {
        String message = message(source, offset) + ", and they are dropped from the string";
        return Diagnostic.warning(CODE, source.span(offset, offset + 1), message)
                .withHint(HINT);
    }

    private static String message(Source source, int offset) {
        return "line " + source.position(offset).line() + " has bytes that are not text in the file's encoding";
    }

    private static int supplementary(String text) {
        return text.length() - text.codePointCount(0, text.length());
    }
}
