package dev.quintet.sobject.syntax;

import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.diagnostics.Suggestions;
import dev.quintet.diagnostics.Wording;
import dev.quintet.sobject.support.Extended;
import java.util.HexFormat;

/** Decodes the text of strings, references and class names into the extended form. */
final class Escapes {
    static final String CODE = "sobject/bad-escape";

    private static final String NAMES = "abeEfnrstv\"'\\$()[]{}>";
    private static final String NAMED = "\007\b\033\033\f\n\r \t\013\"'\\$()[]{}>";
    private static final int LONGEST_REFERENCE = 32;
    private static final int NOTHING = -1;

    private final Findings findings;
    private final String text;
    private final Suggestions suggestions = new Suggestions();
    private int start;
    private int at;
    private int end;

    Escapes(Findings findings) {
        this.findings = findings;
        this.text = findings.source.text();
    }

    /** Appends a range of the source. Only in a string are undecodable bytes forgiven. */
    void decode(int from, int to, boolean inString, StringBuilder extended) {
        at = from;
        end = to;
        for (copyOrdinary(extended); at < end; copyOrdinary(extended)) {
            start = at;
            int c = text.charAt(at++);
            if (c == '\\') {
                c = escape();
            } else if (c == '\uFFFD' && inString && findings.dropsBadBytes(start)) {
                c = NOTHING;
            }
            if (c == 0) {
                bad("a string cannot hold the character NUL", "keep such data in a binary object");
            } else if (c == Extended.ESC) {
                extended.append(Extended.ESC).append(Extended.ESC);
            } else if (c != NOTHING) {
                extended.appendCodePoint(c);
            }
        }
    }

    private void copyOrdinary(StringBuilder extended) {
        int to = at;
        while (to < end && isOrdinary(text.charAt(to))) {
            to++;
        }
        extended.append(text.substring(at, to));
        at = to;
    }

    private static boolean isOrdinary(char c) {
        return c > Extended.ESC && c != '\\' && c != '\uFFFD';
    }

    private int escape() {
        if (at == end) {
            return bad("this backslash has nothing to escape", "for a backslash, write `\\\\`");
        }
        int c = text.codePointAt(at);
        at += Character.charCount(c);
        if (NAMES.indexOf(c) >= 0) {
            return NAMED.charAt(NAMES.indexOf(c));
        }
        return switch (c) {
            case '\r', '\n' -> {
                at += c == '\r' && at < end && text.charAt(at) == '\n' ? 1 : 0;
                yield NOTHING;
            }
            case 'x' -> hex(2);
            case 'u' -> hex(4);
            case 'U' -> hex(8);
            case '&' -> characterReference();
            case '0', '1', '2', '3', '4', '5', '6', '7' -> octal(c - '0');
            default -> bad(written() + " is not an escape", "for a backslash, write `\\\\`");
        };
    }

    private int hex(int count) {
        long code = 0;
        for (int i = 0; i < count; i++) {
            if (at == end || !HexFormat.isHexDigit(text.charAt(at))) {
                return bad("this escape needs " + count + " hex digits", "for a backslash, write `\\\\`");
            }
            code = code << 4 | HexFormat.fromHexDigit(text.charAt(at++));
        }
        return codePoint(code);
    }

    private int octal(int first) {
        int code = first;
        for (int i = 1; i < 3 && at < end && text.charAt(at) >= '0' && text.charAt(at) <= '7'; i++) {
            code = code * 8 + (text.charAt(at++) - '0');
        }
        return code <= 0xFF ? code : bad(written() + " is beyond `\\377`", "use `\\u` and four hex digits");
    }

    private int characterReference() {
        int length = text.substring(at, Math.min(end, at + LONGEST_REFERENCE)).indexOf(';');
        if (length < 0) {
            return bad("this character reference has no closing `;`", "write it like `\\&euro;` or `\\&#8364;`");
        }
        String name = text.substring(at, at + length);
        at += length + 1;
        if (name.startsWith("#")) {
            return name.matches("#0*[0-9]{1,18}")
                    ? codePoint(Long.parseLong(name.substring(1)))
                    : bad(written() + " needs a decimal number", "for hex, use `\\u` and four digits");
        }
        Integer known = HtmlNames.CODE_POINTS.get(name);
        if (known != null) {
            return known;
        }
        Diagnostic error = error(written() + " is not a character name of HTML 4");
        findings.add(suggestions
                .closest(name, HtmlNames.CODE_POINTS.keySet())
                .map(near -> error.suggesting("\\&" + near + ";"))
                .orElse(error.withHint("write the character itself, or `\\u` and four hex digits")));
        return NOTHING;
    }

    private int codePoint(long code) {
        return code <= Character.MAX_CODE_POINT
                ? (int) code
                : bad(written() + " is no Unicode character", "the last one is `\\U0010FFFF`");
    }

    private String written() {
        return Wording.quote(text.substring(start, at));
    }

    private int bad(String message, String hint) {
        findings.add(error(message).withHint(hint));
        return NOTHING;
    }

    private Diagnostic error(String message) {
        return Diagnostic.error(CODE, findings.source.span(start, at), message);
    }
}
