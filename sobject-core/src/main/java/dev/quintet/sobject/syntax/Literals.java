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
import java.util.Objects;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** The values of single tokens. After an error any value will do, since none is handed out. */
final class Literals {
    private final Findings findings;
    private final Escapes escapes;
    private final String text;
    // Keys repeat, and sharing them saves most of a large result's memory.
    private final @Nullable Name[] names = new Name[256];

    private record Name(String text, SString string) {}

    Literals(Findings findings) {
        this.findings = findings;
        this.escapes = new Escapes(findings);
        this.text = findings.source.text();
    }

    static SObject keyword(Token token) {
        byte[] word = token.getText().getBytes(StandardCharsets.US_ASCII);
        return Objects.requireNonNull(Words.keyword(word, 0, word.length));
    }

    /** Returns a word, or the name after a {@code $}. */
    SString name(Token token) {
        int from = token.getStartIndex() + (token.getType() == SObjectLexer.VARIABLE ? 1 : 0);
        int length = token.getStopIndex() + 1 - from;
        int slot = (31 * (31 * length + text.charAt(from)) + text.charAt(from + length - 1)) & (names.length - 1);
        Name known = names[slot];
        if (known == null || known.text().length() != length || !text.startsWith(known.text(), from)) {
            String name = text.substring(from, from + length);
            known = new Name(name, SString.of(name));
            names[slot] = known;
        }
        return known.string();
    }

    SInt integer(Token token) {
        String digits = token.getText();
        String sign = digits.charAt(0) == '-' ? "-" : "";
        int first = sign.length();
        try {
            if (digits.charAt(first) != '0' || digits.length() == first + 1) {
                return SInt.of(Long.parseLong(digits));
            } else if (!Character.isDigit(digits.charAt(first + 1))) {
                return SInt.of(Long.parseLong(sign + digits.substring(first + 2), 16));
            } else if (digits.indexOf('8') < 0 && digits.indexOf('9') < 0) {
                return SInt.of(Long.parseLong(digits, 8));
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
