package dev.quintet.sobject.text;

import dev.quintet.sobject.SBool;
import dev.quintet.sobject.SFloat;
import dev.quintet.sobject.SNil;
import dev.quintet.sobject.SObject;
import org.jspecify.annotations.Nullable;

/** Unquoted strings and keywords. */
public final class Words {
    private static final SFloat NAN = SFloat.of(Double.NaN);
    private static final SFloat INFINITY = SFloat.of(Double.POSITIVE_INFINITY);
    private static final SFloat MINUS_INFINITY = SFloat.of(Double.NEGATIVE_INFINITY);
    private static final int LOWER_CASE = 0x20;
    private static final boolean[] IN_WORD = new boolean[256];

    static {
        for (int c = 0; c < 0x80; c++) {
            IN_WORD[c] = isInName(c) || c == '-';
        }
    }

    private Words() {}

    /** Returns what a keyword stands for, in any letter case, or null for another word. */
    public static @Nullable SObject keyword(byte[] word, int from, int to) {
        if (to - from < 3 || to - from > 5) {
            return null;
        }
        return switch (word[from] | LOWER_CASE) {
            case 'n' -> spells(word, from, to, "nil") ? SNil.NIL : spells(word, from, to, "nan") ? NAN : null;
            case 't' -> spells(word, from, to, "true") ? SBool.TRUE : null;
            case 'f' -> spells(word, from, to, "false") ? SBool.FALSE : null;
            case 'i' -> spells(word, from, to, "inf") ? INFINITY : null;
            case '-' -> spells(word, from, to, "-inf") ? MINUS_INFINITY : null;
            default -> null;
        };
    }

    /** Vertical tab and form feed count too. */
    public static boolean isSpace(int c) {
        return c == ' ' || (c >= '\t' && c <= '\r');
    }

    static boolean isDigit(int c) {
        return c >= '0' && c <= '9';
    }

    static boolean startsWord(int c) {
        return ((c | LOWER_CASE) >= 'a' && (c | LOWER_CASE) <= 'z') || c == '_';
    }

    /** Tells whether a character can be in the name of {@code $name}. */
    static boolean isInName(int c) {
        return startsWord(c) || isDigit(c);
    }

    /** Returns the offset of the first byte that cannot be in a word. */
    static int end(byte[] bytes, int from, int to) {
        int at = from;
        while (at < to && IN_WORD[bytes[at] & 0xFF]) {
            at++;
        }
        return at;
    }

    private static boolean spells(byte[] word, int from, int to, String keyword) {
        if (to - from != keyword.length()) {
            return false;
        }
        for (int i = 1; i < keyword.length(); i++) {
            if ((word[from + i] | LOWER_CASE) != keyword.charAt(i)) {
                return false;
            }
        }
        return true;
    }
}
