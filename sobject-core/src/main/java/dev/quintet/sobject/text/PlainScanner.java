package dev.quintet.sobject.text;

import com.fasterxml.jackson.core.io.NumberInput;
import dev.quintet.sobject.SFloat;
import dev.quintet.sobject.SInt;
import dev.quintet.sobject.SObject;
import dev.quintet.sobject.SString;
import dev.quintet.sobject.support.Extended;
import dev.quintet.sobject.support.KeyCache;
import dev.quintet.sobject.support.Utf8;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;

/** The tokens of plain data, for {@link PlainReader}. Whatever is in doubt is {@link NotPlain}. */
final class PlainScanner {
    static final int END = 0x100;

    private static final int MOST_DIGITS = 18; // so many always fit a long
    private static final int EXACT_DIGITS = 15; // and so many a double
    private static final double[] POWERS_OF_TEN = {
        1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
    };

    private final byte[] bytes;
    private final KeyCache cache;
    private byte[] unescaped = new byte[64];
    private int at;
    private int keywordStart = -1; // of the last object, if that was a keyword
    private long digits;

    PlainScanner(byte[] bytes) {
        this.bytes = bytes;
        this.cache = new KeyCache(bytes.length);
    }

    int peek() {
        return byteAt(at);
    }

    void advance() {
        at++;
    }

    /** Passes white space and comments, and tells whether there were any. */
    boolean skipSpace(boolean commasToo) {
        int start = at;
        for (int c = peek(); c <= '/'; c = peek()) {
            if (Words.isSpace(c) || (c == ',' && commasToo)) {
                at++;
            } else if (c == '#' || c == '/') {
                comment(c);
            } else {
                break;
            }
        }
        return at > start;
    }

    String className() {
        int start = at + 1;
        at = Words.end(bytes, start, bytes.length);
        require(peek() == '}');
        return new String(bytes, start, at++ - start, StandardCharsets.US_ASCII);
    }

    SObject scalar() {
        forgetKeyword();
        int first = peek();
        if (Words.startsWord(first)) {
            return word();
        } else if (first == '"' || first == '\'') {
            return quoted(first);
        }
        return first == '-' && Words.startsWord(byteAt(at + 1)) ? word() : number();
    }

    void forgetKeyword() {
        keywordStart = -1;
    }

    /** Returns the last object as the selection context has it, where a keyword is a string. */
    SObject asSelector(SObject last) {
        return keywordStart < 0
                ? last
                : string(keywordStart, Words.end(bytes, keywordStart, bytes.length))
                        .withClass(last.className().orElse(null));
    }

    private void comment(int first) {
        if (first == '#') {
            while (peek() != END && peek() != '\n' && peek() != '\r') {
                passCharacter();
            }
            return;
        }
        require(byteAt(at + 1) == '*');
        at += 2;
        while (peek() != '*' || byteAt(at + 1) != '/') {
            passCharacter();
        }
        at += 2;
    }

    private void passCharacter() {
        int c = peek();
        int length = c < 0 ? Utf8.sequenceLength(bytes, at, bytes.length) : 1;
        require(c != END && c != 0 && length > 0);
        at += length;
    }

    private SObject word() {
        int start = at;
        at = Words.end(bytes, start, bytes.length);
        SObject keyword = Words.keyword(bytes, start, at);
        if (keyword == null) {
            return string(start, at);
        }
        keywordStart = start;
        return keyword;
    }

    private SString string(int from, int to) {
        SString string = cache.string(bytes, from, to);
        if (string == null) {
            throw NotPlain.INSTANCE;
        }
        return string;
    }

    private SString quoted(int quote) {
        int start = at + 1;
        int end = start;
        while (end < bytes.length && isOrdinary(bytes[end], quote)) {
            end++;
        }
        at = end;
        if (peek() != quote) {
            return escaped(start, quote);
        }
        at++;
        return peek() == ':' ? string(start, end) : whole(bytes, start, end);
    }

    private static boolean isOrdinary(byte b, int quote) {
        return b != quote && b != '\\' && b != '$' && b != Extended.ESC;
    }

    private SString escaped(int start, int quote) {
        int size = at - start;
        if (unescaped.length < size) {
            unescaped = new byte[size];
        }
        System.arraycopy(bytes, start, unescaped, 0, size);
        for (int c = peek(); c != quote; c = peek()) {
            require(c != END && c != Extended.ESC && (c != '$' || quote == '\''));
            if (unescaped.length - size < 4) {
                unescaped = Arrays.copyOf(unescaped, unescaped.length + unescaped.length / 2);
            }
            at++;
            if (c == '\\') {
                size = Utf8.put(unescaped, size, escape());
            } else {
                unescaped[size++] = (byte) c;
            }
        }
        at++;
        return whole(unescaped, 0, size);
    }

    /** A string that had to be mended is shorter, and needs the grammar's warning. */
    private static SString whole(byte[] utf8, int from, int to) {
        SString string = SString.fromUtf8(utf8, from, to).orElse(null);
        if (string == null || string.utf8Length() != to - from) {
            throw NotPlain.INSTANCE;
        }
        return string;
    }

    private int escape() {
        int c = byteAt(at++);
        return switch (c) {
            case '"', '\'', '\\', '$' -> c;
            case 'n' -> '\n';
            case 'r' -> '\r';
            case 't' -> '\t';
            case 'x' -> hex(2);
            case 'u' -> hex(4);
            case 'U' -> hex(8);
            default -> throw NotPlain.INSTANCE;
        };
    }

    private int hex(int count) {
        int codePoint = 0;
        for (int i = 0; i < count; i++) {
            int digit = byteAt(at++);
            require(HexFormat.isHexDigit(digit));
            codePoint = codePoint << 4 | HexFormat.fromHexDigit(digit);
        }
        boolean isSurrogate = codePoint >= Character.MIN_SURROGATE && codePoint <= Character.MAX_SURROGATE;
        require(Character.isValidCodePoint(codePoint) && !isSurrogate && codePoint != Extended.ESC);
        return codePoint;
    }

    private SObject number() {
        int start = at;
        boolean negative = peek() == '-';
        at += negative ? 1 : 0;
        boolean startsWithZero = peek() == '0';
        digits = 0;
        int whole = readDigits();
        require(whole > 0);
        if (peek() != '.' && !atExponent()) {
            require(whole == 1 || !startsWithZero);
            return SInt.of(whole > MOST_DIGITS ? longInteger(start) : negative ? -digits : digits);
        }
        int decimals = 0;
        if (peek() == '.') {
            at++;
            decimals = readDigits();
        }
        if (atExponent()) {
            at += byteAt(at + 1) == '-' || byteAt(at + 1) == '+' ? 2 : 1;
            require(readDigits() > 0);
        } else if (whole + decimals <= EXACT_DIGITS) {
            // Both numbers are exact, so the division rounds just as a full conversion would.
            double size = (double) digits / POWERS_OF_TEN[decimals];
            return SFloat.of(negative ? -size : size);
        }
        double value = NumberInput.parseDouble(since(start), true);
        require(Double.isFinite(value));
        return SFloat.of(value);
    }

    private long longInteger(int start) {
        try {
            return Long.parseLong(since(start));
        } catch (NumberFormatException tooLarge) {
            throw NotPlain.INSTANCE;
        }
    }

    private int readDigits() {
        int start = at;
        int end = start;
        long value = digits;
        while (end < bytes.length && Words.isDigit(bytes[end])) {
            value = value * 10 + (bytes[end++] - '0');
        }
        digits = value;
        at = end;
        return end - start;
    }

    private boolean atExponent() {
        return peek() == 'e' || peek() == 'E';
    }

    private String since(int start) {
        return new String(bytes, start, at - start, StandardCharsets.ISO_8859_1);
    }

    private int byteAt(int offset) {
        return offset < bytes.length ? bytes[offset] : END;
    }

    private static void require(boolean plain) {
        if (!plain) {
            throw NotPlain.INSTANCE;
        }
    }
}
