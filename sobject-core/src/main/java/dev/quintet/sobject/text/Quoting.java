package dev.quintet.sobject.text;

import dev.quintet.sobject.SString;
import dev.quintet.sobject.support.ByteSink;
import dev.quintet.sobject.support.Extended;
import dev.quintet.sobject.support.Utf8;
import java.nio.charset.StandardCharsets;

/** Writes strings, references and class names in ASCII. */
final class Quoting {
    private static final String NAMED = "\007\b\033\f\n\r\t\013\"\\$";
    private static final String NAMES = "abefnrtv\"\\$";
    private static final String OPENERS = "([{";
    private static final String CLOSERS = ")]}";
    private static final byte[] HEX = "0123456789abcdef".getBytes(StandardCharsets.US_ASCII);
    private static final boolean[] PLAIN = new boolean[256];

    static {
        for (int c = ' '; c <= '~'; c++) {
            PLAIN[c] = NAMED.indexOf(c) < 0;
        }
    }

    private final ByteSink out;
    private byte[] text = new byte[64];
    private int length;

    Quoting(ByteSink out) {
        this.out = out;
    }

    /** Tells whether a string is written without quotes. */
    boolean isBare(SString string) {
        load(string);
        return isWord(text, 0, length);
    }

    void string(SString string) {
        // The common case is copied first and looked at afterwards, so it is copied only once.
        int start = out.size();
        int end = start + string.utf8Length();
        byte[] target = out.reserve(string.utf8Length());
        string.copyUtf8(target, start);
        if (isWord(target, start, end)) {
            out.resize(end);
            return;
        }
        int plain = start;
        while (plain < end && PLAIN[target[plain] & 0xFF]) {
            plain++;
        }
        out.put('"');
        if (plain == end) {
            string.copyUtf8(out.reserve(end - start), start + 1);
            out.resize(end + 1);
        } else {
            load(string);
            contents(0);
        }
        out.put('"');
    }

    void reference(SString name) {
        load(name);
        out.put('$');
        if (length > 0 && (nameEnd(0) == length || groupEnd(0) == length)) {
            copy(0, length);
        } else {
            out.putAscii("<<");
            contents(1);
            out.putAscii(">>");
        }
    }

    void className(String name) {
        out.put('{');
        name.codePoints().forEach(c -> {
            if (c == '}') {
                out.putAscii("\\}");
            } else if (c < 0x80 && (PLAIN[c] || c == '"' || c == '$')) {
                out.put(c);
            } else {
                escape(c);
            }
        });
        out.put('}');
    }

    private static boolean isWord(byte[] bytes, int from, int to) {
        return from < to
                && Words.startsWord(bytes[from])
                && Words.end(bytes, from, to) == to
                && Words.keyword(bytes, from, to) == null;
    }

    private void load(SString string) {
        length = string.utf8Length();
        if (text.length < length) {
            text = new byte[Math.max(length, 2 * text.length)];
        }
        string.copyUtf8(text, 0);
    }

    /** Writes the loaded string, inside a number of {@code $<<} that are open already. */
    private void contents(int alreadyOpen) {
        int open = alreadyOpen;
        int at = plainRun(0, open > 0);
        while (at < length) {
            int c = text[at];
            if (c < 0) {
                int count = c < (byte) 0xE0 ? 2 : c < (byte) 0xF0 ? 3 : 4;
                escape(Utf8.codePoint(text, at, count));
                at += count;
            } else if (c != Extended.ESC || text[at + 1] == Extended.ESC) {
                escape(c);
                at += c == Extended.ESC ? 2 : 1;
            } else if (text[at + 1] == Extended.ETX) {
                out.putAscii(">>");
                open--;
                at += 2;
            } else {
                int end = shortReferenceEnd(at + 2);
                out.putAscii(end < 0 ? "$<<" : "$");
                if (end < 0) {
                    open++;
                } else {
                    copy(at + 2, end);
                    at = end;
                }
                at += 2;
            }
            at = plainRun(at, open > 0);
        }
    }

    /** Writes the characters that need no escape. In a reference {@code >} does, as it might be taken for the end. */
    private int plainRun(int from, boolean inReference) {
        byte[] bytes = text;
        int at = from;
        while (at < length && PLAIN[bytes[at] & 0xFF] && !(inReference && bytes[at] == '>')) {
            at++;
        }
        if (at > from) {
            copy(from, at);
        }
        return at;
    }

    /** Returns where a name ends if it can do without angle brackets, or -1. */
    private int shortReferenceEnd(int from) {
        int end = nameEnd(from);
        if (end > from) {
            return closesAt(end) && !(end + 2 < length && Words.isInName(text[end + 2])) ? end : -1;
        }
        end = groupEnd(from);
        return end > from && closesAt(end) ? end : -1;
    }

    private boolean closesAt(int at) {
        return text[at] == Extended.ESC && text[at + 1] == Extended.ETX;
    }

    private int nameEnd(int from) {
        int at = from;
        while (at < length && Words.isInName(text[at])) {
            at++;
        }
        return at;
    }

    /** Returns the offset after a pair of brackets around harmless characters, or -1. */
    private int groupEnd(int from) {
        int kind = OPENERS.indexOf(text[from]);
        int at = from + 1;
        while (kind >= 0 && at < length && (Words.isInName(text[at]) || " .-/".indexOf(text[at]) >= 0)) {
            at++;
        }
        return kind >= 0 && at < length && text[at] == CLOSERS.charAt(kind) ? at + 1 : -1;
    }

    private void copy(int from, int to) {
        System.arraycopy(text, from, out.reserve(to - from), out.size(), to - from);
        out.resize(out.size() + to - from);
    }

    private void escape(int c) {
        byte[] target = out.reserve(10);
        int at = out.size();
        int named = c < 0x80 ? NAMED.indexOf(c) : -1;
        int digits = named >= 0 ? 0 : c < 0x80 ? 2 : c <= 0xFFFF ? 4 : 8;
        target[at++] = '\\';
        target[at++] = (byte) (named >= 0 ? NAMES.charAt(named) : digits == 2 ? 'x' : digits == 4 ? 'u' : 'U');
        for (int shift = 4 * (digits - 1); shift >= 0; shift -= 4) {
            target[at++] = HEX[(c >> shift) & 0xF];
        }
        out.resize(at);
    }
}
