package dev.quintet.sobject.support;

import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The extended form of strings, in which ESC introduces a reference or stands doubled for itself. */
public final class Extended {
    public static final char ESC = 0x1B;
    public static final char STX = 0x02;
    public static final char ETX = 0x03;
    public static final String OPEN = "" + ESC + STX;
    public static final String CLOSE = "" + ESC + ETX;

    private static final Pattern SIMPLE_NAME = Pattern.compile("(\\w++)" + CLOSE + "(?!\\w)");

    private Extended() {}

    /** Returns the extended form of plain characters. */
    public static String escape(String text) {
        return text.indexOf(ESC) < 0 ? text : text.replace("" + ESC, "" + ESC + ESC);
    }

    /** Returns the characters of an extended string, with its references as one would write them. */
    public static String readable(String extended) {
        if (extended.indexOf(ESC) < 0) {
            return extended;
        }
        StringBuilder text = new StringBuilder();
        Matcher simple = SIMPLE_NAME.matcher(extended);
        int at = 0;
        while (at < extended.length()) {
            char c = extended.charAt(at++);
            char next = c == ESC ? extended.charAt(at++) : ESC;
            if (next == ESC) {
                text.append(c);
            } else if (next == STX && simple.region(at, extended.length()).lookingAt()) {
                text.append('$').append(simple.group(1));
                at = simple.end();
            } else {
                text.append(next == STX ? "$<<" : ">>");
            }
        }
        return text.toString();
    }

    /** Drops the surrogates that form no pair, and refuses a NUL. */
    public static String wellFormed(String text) {
        if (text.indexOf(0) >= 0) {
            throw new IllegalArgumentException("a simple object cannot hold the character NUL");
        } else if (!hasLoneSurrogate(text)) {
            return text;
        }
        StringBuilder kept = new StringBuilder();
        text.codePoints()
                .filter(c -> Character.getType(c) != Character.SURROGATE)
                .forEach(kept::appendCodePoint);
        return kept.toString();
    }

    public static boolean hasLoneSurrogate(String text) {
        int at = 0;
        while (at < text.length()) {
            char c = text.charAt(at++);
            if (Character.isSurrogate(c) && (at == text.length() || !Character.isSurrogatePair(c, text.charAt(at++)))) {
                return true;
            }
        }
        return false;
    }

    /** Returns how deeply references nest, or -1 unless the bytes are strict UTF-8 with every reference closed. */
    public static int depth(byte[] bytes, int from, int to) {
        for (int at = from; at < to; at++) {
            if (bytes[at] <= ESC) { // or above 0x7F, since bytes are signed
                return depthOfRest(bytes, at, to);
            }
        }
        return 0;
    }

    private static int depthOfRest(byte[] bytes, int from, int to) {
        int open = 0;
        int deepest = 0;
        int at = from;
        while (at < to) {
            byte b = bytes[at];
            int length = b < 0 ? Utf8.sequenceLength(bytes, at, to) : b == 0 ? 0 : 1;
            if (b == ESC) {
                int next = at + 1 < to ? bytes[at + 1] : 0;
                open += nesting(next);
                deepest = Math.max(deepest, open);
                length = open >= 0 && (next == ESC || next == STX || next == ETX) ? 2 : 0;
            }
            if (length == 0) {
                return -1;
            }
            at += length;
        }
        return open == 0 ? deepest : -1;
    }

    /** Puts right what is legal but not strict: encoded surrogates, and references that the string's end closes. */
    public static byte[] mend(byte[] bytes) {
        byte[] whole = Utf8.withoutSurrogates(bytes);
        int open = 0;
        int at = 0;
        while (at < whole.length - 1) {
            open += whole[at++] == ESC ? nesting(whole[at++]) : 0;
        }
        byte[] closed = Arrays.copyOf(whole, whole.length + 2 * Math.max(0, open));
        for (int end = whole.length; end < closed.length; end += 2) {
            closed[end] = (byte) ESC;
            closed[end + 1] = (byte) ETX;
        }
        return closed;
    }

    /** Counts characters and references. */
    public static int count(byte[] bytes) {
        int count = 0;
        for (int at = 0; at < bytes.length; at = next(bytes, at)) {
            count++;
        }
        return count;
    }

    /** Returns the offset after a number of characters and references, or the end. */
    public static int skip(byte[] bytes, int from, int count) {
        int at = from;
        for (int i = 0; i < count && at < bytes.length; i++) {
            at = next(bytes, at);
        }
        return at;
    }

    private static int next(byte[] bytes, int from) {
        int at = from;
        int open = 0;
        do {
            open += bytes[at++] == ESC ? nesting(bytes[at++]) : 0;
        } while (open > 0 || (at < bytes.length && Utf8.continues(bytes[at])));
        return at;
    }

    private static int nesting(int afterEscape) {
        return afterEscape == STX ? 1 : afterEscape == ETX ? -1 : 0;
    }
}
