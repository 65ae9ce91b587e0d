package dev.quintet.sobject.syntax;

import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.diagnostics.antlr.Spans;
import dev.quintet.sobject.SFloat;
import dev.quintet.sobject.SInt;
import dev.quintet.sobject.SObject;
import dev.quintet.sobject.SString;
import dev.quintet.sobject.support.Extended;
import dev.quintet.sobject.support.Faults;
import dev.quintet.sobject.text.Words;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.antlr.v4.runtime.Token;

/** The values of single tokens. After an error any value will do, since none is handed out. */
final class Literals {
    private final Findings findings;
    private final Escapes escapes;
    // Keys repeat, and sharing them saves most of a large result's memory.
    private final Map<String, SString> words = new HashMap<>();

    Literals(Findings findings) {
        this.findings = findings;
        this.escapes = new Escapes(findings);
    }

    static SObject keyword(Token token) {
        byte[] word = token.getText().getBytes(StandardCharsets.US_ASCII);
        return Objects.requireNonNull(Words.keyword(word, 0, word.length));
    }

    SString word(Token token) {
        if (words.size() > 1000) {
            words.clear();
        }
        return words.computeIfAbsent(token.getText(), SString::of);
    }

    SInt integer(Token token) {
        String text = token.getText();
        String sign = text.charAt(0) == '-' ? "-" : "";
        int first = sign.length();
        try {
            if (text.charAt(first) != '0' || text.length() == first + 1) {
                return SInt.of(Long.parseLong(text));
            } else if (!Character.isDigit(text.charAt(first + 1))) {
                return SInt.of(Long.parseLong(sign + text.substring(first + 2), 16));
            } else if (text.indexOf('8') < 0 && text.indexOf('9') < 0) {
                return SInt.of(Long.parseLong(text, 8));
            }
            findings.add(Diagnostic.error(
                            Mistakes.CODE,
                            Spans.of(token),
                            "a leading 0 makes an integer octal, which has no digit 8 or 9")
                    .withHint("leave out the leading zeros, or quote it"));
        } catch (NumberFormatException tooLarge) {
            findings.add(Diagnostic.error(Faults.OUT_OF_RANGE, Spans.of(token), "this integer does not fit 64 bits")
                    .withHint("write it as a float, or quote it to keep every digit"));
        }
        return SInt.of(0);
    }

    SFloat real(Token token) {
        double value = Double.parseDouble(token.getText());
        if (Double.isInfinite(value)) {
            findings.add(Diagnostic.error(Faults.OUT_OF_RANGE, Spans.of(token), "this number is too large for a float")
                    .withHint("for infinity, write `inf`"));
        }
        return SFloat.of(value);
    }

    SString string(Token token) {
        StringBuilder extended = new StringBuilder(token.getStopIndex() - token.getStartIndex());
        escapes.decode(token.getStartIndex() + 1, token.getStopIndex(), true, extended);
        return SString.ofExtended(extended.toString());
    }

    String className(Token token) {
        StringBuilder extended = new StringBuilder();
        escapes.decode(token.getStartIndex() + 1, token.getStopIndex(), false, extended);
        return Extended.readable(extended.toString());
    }
}
