package dev.quintet.rasl.xml;

import dev.quintet.rasl.run.Budget;

/** Escapes values so that any XML parser gives them back unchanged. */
public final class XmlText {
    public static final String DECLARATION = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";

    /** What the methods return when XML could hold every character. */
    public static final int ALL_WRITTEN = -1;

    // Bit n stands for character n. A parser would turn a raw CR into LF, and in an attribute also tab and LF into a
    // space, so those are escaped along with the markup.
    private static final long CONTROLS = 0xFFFF_FFFFL;
    private static final long SPECIAL_IN_ATTRIBUTE = CONTROLS | 1L << '&' | 1L << '<' | 1L << '>' | 1L << '"';
    private static final long SPECIAL_IN_TEXT = SPECIAL_IN_ATTRIBUTE & ~(1L << '"' | 1L << '\t' | 1L << '\n');

    private XmlText() {}

    /** Appends an element's text, and returns the first character that XML cannot hold, or {@link #ALL_WRITTEN}. */
    public static int text(StringBuilder out, String value, Budget budget) {
        return escape(out, value, SPECIAL_IN_TEXT, budget);
    }

    /** Appends a value that stands in double quotes, and returns as {@link #text} does. */
    public static int attribute(StringBuilder out, String value, Budget budget) {
        return escape(out, value, SPECIAL_IN_ATTRIBUTE, budget);
    }

    /** Tells whether a text is empty or only what XML counts as white space. */
    public static boolean isBlank(CharSequence text) {
        return skipBlanks(text, 0) == text.length();
    }

    /** Returns the first offset, from the given one on, that is not white space. */
    public static int skipBlanks(CharSequence text, int from) {
        int at = from;
        while (at < text.length() && " \t\r\n".indexOf(text.charAt(at)) >= 0) {
            at++;
        }
        return at;
    }

    private static int escape(StringBuilder out, String value, long special, Budget budget) {
        int written = 0;
        int at = 0;
        while (at < value.length()) {
            char c = value.charAt(at++);
            if (c < Long.SIZE && (special >>> c & 1) != 0) {
                String reference = reference(c);
                if (reference.isEmpty()) {
                    return c;
                }
                out.append(value, written, at - 1).append(reference);
                written = at;
                budget.checkLength(out);
            } else if (c >= Character.MIN_SURROGATE) {
                if (at < value.length() && Character.isSurrogatePair(c, value.charAt(at))) {
                    at++;
                } else if (Character.isSurrogate(c) || c >= 0xFFFE) {
                    return c;
                }
            }
        }
        // A whole string is copied in one go, and a part of one character by character.
        out.append(written == 0 ? value : value.substring(written));
        budget.checkLength(out);
        return ALL_WRITTEN;
    }

    private static String reference(char c) {
        return switch (c) {
            case '&' -> "&amp;";
            case '<' -> "&lt;";
            case '>' -> "&gt;";
            case '"' -> "&quot;";
            case '\t' -> "&#9;";
            case '\n' -> "&#10;";
            case '\r' -> "&#13;";
            default -> "";
        };
    }
}
