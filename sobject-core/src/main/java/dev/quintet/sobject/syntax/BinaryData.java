package dev.quintet.sobject.syntax;

import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.diagnostics.Span;
import dev.quintet.diagnostics.Wording;
import dev.quintet.diagnostics.antlr.Spans;
import dev.quintet.sobject.text.Words;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.HexFormat;
import org.antlr.v4.runtime.Token;

/** Decodes the data section of a binary object. */
final class BinaryData {
    private BinaryData() {}

    static byte[] of(Token token, Findings findings) {
        Span whole = Spans.of(token);
        return token.getType() == SObjectLexer.BASE64_DATA
                ? base64(whole.source().span(whole.start() + 1, whole.end() - 1), findings)
                : text(whole.source().span(whole.start() + 1, whole.end() - 2), findings);
    }

    private static byte[] base64(Span section, Findings findings) {
        String text = section.text();
        StringBuilder digits = new StringBuilder();
        for (int at = afterSpace(text, 0); at < text.length(); at = afterSpace(text, at + 1)) {
            char c = text.charAt(at);
            if (!isAlphanumeric(c) && c != '+' && c != '/' && c != '=') {
                Span place =
                        section.source().span(section.start() + at, section.start() + text.offsetByCodePoints(at, 1));
                return notBase64(place, "it holds " + Wording.character(text.codePointAt(at)), findings);
            }
            digits.append(c);
        }
        try {
            return Base64.getDecoder().decode(digits.toString());
        } catch (IllegalArgumentException e) {
            return notBase64(section, "its length or its padding is wrong", findings);
        }
    }

    private static byte[] notBase64(Span place, String why, Findings findings) {
        findings.add(Diagnostic.error(Mistakes.CODE, place, "this data is not base 64: " + why)
                .withHint("for data as text, use double percent signs, as in `%%id:text%%`"));
        return new byte[0];
    }

    /** Passes white space, and the comments that may stand wherever it may. */
    private static int afterSpace(String text, int from) {
        int at = from;
        while (at < text.length()) {
            int closer = text.startsWith("/*", at) ? text.indexOf("*/", at + 2) : -1;
            if (closer >= 0) {
                at = closer + 2;
            } else if (text.charAt(at) == '#') {
                int lineEnd = at;
                while (lineEnd < text.length() && text.charAt(lineEnd) != '\n' && text.charAt(lineEnd) != '\r') {
                    lineEnd++;
                }
                if (lineEnd == text.length()) { // It would hide the closing `%`, so `%a:#fff%` is no comment.
                    break;
                }
                at = lineEnd;
            } else if (Words.isSpace(text.charAt(at))) {
                at++;
            } else {
                break;
            }
        }
        return at;
    }

    private static boolean isAlphanumeric(char c) {
        return c < 0x80 && Character.isLetterOrDigit(c);
    }

    private static byte[] text(Span section, Findings findings) {
        String text = section.text();
        ByteArrayOutputStream data = new ByteArrayOutputStream();
        int copied = afterLeadingSpace(text);
        int at = text.indexOf('\\', copied);
        while (at >= 0) {
            int next = at + 2; // also past a second backslash, which then escapes nothing
            if (text.startsWith("x", at + 1)) {
                data.writeBytes(text.substring(copied, at).getBytes(StandardCharsets.UTF_8));
                copied = next;
                if (next + 1 < text.length()
                        && HexFormat.isHexDigit(text.charAt(next))
                        && HexFormat.isHexDigit(text.charAt(next + 1))) {
                    data.write(HexFormat.fromHexDigits(text, next, next + 2));
                    copied += 2;
                } else if (next < text.length() && isAlphanumeric(text.charAt(next))) {
                    Span escape = section.source().span(section.start() + at, section.start() + next + 1);
                    findings.add(Diagnostic.error(
                            Escapes.CODE,
                            escape,
                            "`\\x` needs two hex digits, or a character that is no letter or digit"));
                }
                next++;
            }
            at = text.indexOf('\\', next);
        }
        data.writeBytes(text.substring(copied).getBytes(StandardCharsets.UTF_8));
        return data.toByteArray();
    }

    /** Leading white space is left out up to the first line break, or all of it if it has none. */
    private static int afterLeadingSpace(String text) {
        int at = 0;
        while (at < text.length() && Words.isSpace(text.charAt(at))) {
            char c = text.charAt(at++);
            if (c == '\n' || c == '\r') {
                return c == '\r' && text.startsWith("\n", at) ? at + 1 : at;
            }
        }
        return at;
    }
}
