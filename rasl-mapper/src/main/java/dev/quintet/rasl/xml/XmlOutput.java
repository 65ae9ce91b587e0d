package dev.quintet.rasl.xml;

import dev.quintet.rasl.run.Budget;
import java.util.ArrayList;
import java.util.List;

/**
 * An XML document that is being written, with values escaped so that any parser gives them back unchanged. It fills an
 * array of its own, since a {@link StringBuilder} spends most of a request's time choosing between its two encodings.
 */
public final class XmlOutput {
    /** What the methods for values return when XML could hold every character. */
    public static final int ALL_WRITTEN = -1;

    // Bit n stands for character n. A parser would turn a raw CR into LF, and in an attribute also tab and LF into a
    // space, so those are escaped along with the markup.
    private static final long CONTROLS = 0xFFFF_FFFFL;
    private static final long SPECIAL_IN_ATTRIBUTE = CONTROLS | 1L << '&' | 1L << '<' | 1L << '>' | 1L << '"';
    private static final long SPECIAL_IN_TEXT = SPECIAL_IN_ATTRIBUTE & ~(1L << '"' | 1L << '\t' | 1L << '\n');

    // Small enough to stay in the fastest cache.
    private static final int PIECE = 2048;

    private final Budget budget;
    private final List<String> pieces = new ArrayList<>();
    private long inPieces;
    private char[] buffer = new char[PIECE];
    private int length;

    /** Starts a document with its declaration. */
    public XmlOutput(Budget budget) {
        this.budget = budget;
        markup("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    }

    public XmlOutput markup(char c) {
        reserve(1);
        buffer[length++] = c;
        return this;
    }

    public XmlOutput markup(String text) {
        reserve(text.length());
        copy(text);
        return this;
    }

    public void endTag(String name) {
        reserve(name.length() + 3);
        buffer[length++] = '<';
        buffer[length++] = '/';
        copy(name);
        buffer[length++] = '>';
    }

    /** Writes an element's text, and returns the first character that XML cannot hold, or {@link #ALL_WRITTEN}. */
    public int text(String value) {
        return value(value, SPECIAL_IN_TEXT);
    }

    /** Writes a space and an attribute, and returns as {@link #text} does. */
    public int attribute(String name, String value) {
        reserve(name.length() + 3);
        buffer[length++] = ' ';
        copy(name);
        buffer[length++] = '=';
        buffer[length++] = '"';
        int refused = value(value, SPECIAL_IN_ATTRIBUTE);
        markup('"');
        return refused;
    }

    public String finish() {
        flush();
        return String.join("", pieces);
    }

    /** Copies the value up to the first character that needs care, which most values do not have. */
    private int value(String value, long special) {
        reserve(value.length());
        char[] out = buffer;
        int start = length;
        for (int at = 0; at < value.length(); at++) {
            char c = value.charAt(at);
            if (isIn(special, c) || c >= Character.MIN_SURROGATE) {
                length = start + at;
                return escape(value, at, special);
            }
            out[start + at] = c;
        }
        length = start + value.length();
        return ALL_WRITTEN;
    }

    private void copy(String text) {
        text.getChars(0, text.length(), buffer, length);
        length += text.length();
    }

    private int escape(String value, int from, long special) {
        int at = from;
        while (at < value.length()) {
            char c = value.charAt(at++);
            if (at < value.length() && Character.isSurrogatePair(c, value.charAt(at))) {
                markup(c).markup(value.charAt(at++));
            } else if (!isLegal(c)) {
                return c;
            } else if (isIn(special, c)) {
                markup(reference(c));
            } else {
                markup(c);
            }
        }
        return ALL_WRITTEN;
    }

    private void reserve(int more) {
        if (more > buffer.length - length) {
            flush();
            buffer = more > buffer.length ? new char[more] : buffer;
        }
    }

    private void flush() {
        inPieces += length;
        budget.checkLength(inPieces);
        pieces.add(new String(buffer, 0, length));
        length = 0;
    }

    private static boolean isIn(long set, char c) {
        return c < Long.SIZE && (set >>> c & 1) != 0;
    }

    private static boolean isLegal(char c) {
        return c < ' ' ? c == '\t' || c == '\n' || c == '\r' : c < 0xFFFE && !Character.isSurrogate(c);
    }

    private static String reference(char c) {
        return switch (c) {
            case '&' -> "&amp;";
            case '<' -> "&lt;";
            case '>' -> "&gt;";
            case '"' -> "&quot;";
            default -> "&#" + (int) c + ";";
        };
    }
}
