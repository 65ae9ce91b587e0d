package dev.quintet.sobject.syntax;

import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.diagnostics.Span;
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
        StringBuilder digits = new StringBuilder();
        section.text().chars().filter(c -> !Words.isSpace(c)).forEach(digits::appendCodePoint);
        try {
            return Base64.getDecoder().decode(digits.toString());
        } catch (IllegalArgumentException e) {
            findings.add(Diagnostic.error(Mistakes.CODE, section, "this data is not base 64")
                    .withHint("for data as text, use double percent signs, as in `%%id:text%%`"));
            return new byte[0];
        }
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
                } else if (next < text.length()
                        && text.charAt(next) < 0x80
                        && Character.isLetterOrDigit(text.charAt(next))) {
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
