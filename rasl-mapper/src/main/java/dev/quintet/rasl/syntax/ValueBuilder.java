package dev.quintet.rasl.syntax;

import dev.quintet.diagnostics.DiagnosticException;
import dev.quintet.diagnostics.Limit;
import dev.quintet.diagnostics.Limits;
import dev.quintet.diagnostics.Span;
import dev.quintet.diagnostics.antlr.Spans;
import java.util.Arrays;
import java.util.List;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** Reads constants, variables and their defaults. */
final class ValueBuilder {
    private final Limits limits;
    private final Findings diagnostics;

    ValueBuilder(Limits limits, Findings diagnostics) {
        this.limits = limits;
        this.diagnostics = diagnostics;
    }

    Value value(RaslParser.ValueContext value) {
        Span span = Spans.of(value);
        RaslParser.VariableContext variable = value.variable();
        if (variable == null) {
            return value.STRING() != null ? new Value.Constant(span, text(value.getStart())) : new Value.Ignored(span);
        }
        Span path = Spans.of(variable.PATH());
        boolean mandatory = variable.COLON() == null;
        return new Value.Variable(span, path, keys(path), mandatory, mandatory ? null : fallback(variable.fallback));
    }

    Value word(Token token) {
        Span span = Spans.of(token);
        String word = token.getText();
        boolean startsAsName = word.startsWith("_") || Character.isLetter(word.codePointAt(0));
        if (!startsAsName || !word.contains(".")) {
            return new Value.Constant(span, word);
        }
        List<String> path = keys(span);
        if (word.contains("-") || path.contains("")) {
            diagnostics.add(Mistakes.brokenBarePath(span));
        }
        return new Value.Variable(span, span, path, true, null);
    }

    /** Each key is a level of the form data, so a path is held to the depth limit. */
    private List<String> keys(Span path) {
        int most = (int) limits.get(Limit.DEPTH);
        String[] keys = path.text().split("\\.", most + 1);
        if (keys.length > most) {
            throw new DiagnosticException(limits.exceeded(Limit.DEPTH, path, "this path has too many keys"));
        }
        // Jackson interns the keys that it reads, so a look-up mostly ends at the first comparison.
        return Arrays.stream(keys).map(String::intern).toList();
    }

    private static @Nullable String fallback(@Nullable Token token) {
        if (token == null) {
            return "";
        }
        return token.getType() == RaslLexer.QUESTION ? null : text(token);
    }

    /** A line end is always LF, so that a definition means the same however it was saved. */
    private static String text(Token token) {
        String written = token.getText().replace("\r\n", "\n").replace('\r', '\n');
        if (token.getType() != RaslLexer.STRING) {
            return written;
        }
        StringBuilder text = new StringBuilder(written.length());
        int at = 1;
        while (at < written.length() - 1) {
            at += written.charAt(at) == '\\' ? 1 : 0;
            text.append(written.charAt(at++));
        }
        return text.toString();
    }
}
