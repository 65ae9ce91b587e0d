package dev.quintet.rauzy.syntax;

import java.util.HexFormat;

/** Small conversions of JSON text. A value that they read has already passed the grammar. */
public final class JsonText {
    private static final String ESCAPED = "\"\\\b\f\n\r\t";
    private static final String ESCAPES = "\"\\bfnrt";

    private JsonText() {}

    /** Returns a string as JSON. */
    public static String quote(String text) {
        return quote(text, new StringBuilder(text.length() + 2)).toString();
    }

    /** Appends a string as JSON. Control characters and half surrogate pairs are escaped, and nothing else. */
    public static StringBuilder quote(String text, StringBuilder out) {
        out.append('"');
        for (int at = 0; at < text.length(); ) {
            int c = text.codePointAt(at);
            at += Character.charCount(c);
            if (c == '"' || c == '\\' || Character.isISOControl(c) || isSurrogate(c)) {
                int known = ESCAPED.indexOf(c);
                out.append('\\');
                out.append(
                        known >= 0
                                ? ESCAPES.charAt(known)
                                : "u" + HexFormat.of().toHexDigits((char) c));
            } else {
                out.appendCodePoint(c);
            }
        }
        return out.append('"');
    }

    /** Returns a value without white space, and with its strings as {@link #quote} has them. Numbers stay as is. */
    public static String compact(String json) {
        StringBuilder out = new StringBuilder(json.length());
        for (int at = 0; at < json.length(); at = next(json, at)) {
            char c = json.charAt(at);
            if (c == '"') {
                quote(unescape(json.substring(at + 1, next(json, at) - 1)), out);
            } else if (c > ' ') {
                out.append(c);
            }
        }
        return out.toString();
    }

    /** Returns how deeply the brackets of a value nest. */
    public static int depth(String json) {
        int deepest = 0;
        int open = 0;
        for (int at = 0; at < json.length(); at = next(json, at)) {
            switch (json.charAt(at)) {
                case '{', '[' -> deepest = Math.max(deepest, ++open);
                case '}', ']' -> open--;
                default -> {}
            }
        }
        return deepest;
    }

    /** Returns what stands between a string's quotes with its escapes resolved. A half-typed one stays as it is. */
    public static String unescape(String content) {
        if (content.indexOf('\\') < 0) {
            return content;
        }
        StringBuilder out = new StringBuilder(content.length());
        for (int at = 0; at < content.length(); ) {
            char c = content.charAt(at++);
            if (c != '\\' || !isEscape(content, at)) {
                out.append(c);
            } else if (content.charAt(at) == 'u') {
                out.append((char) HexFormat.fromHexDigits(content, at + 1, at + 5));
                at += 5;
            } else {
                char escape = content.charAt(at++);
                out.append(escape == '/' ? '/' : ESCAPED.charAt(ESCAPES.indexOf(escape)));
            }
        }
        return out.toString();
    }

    /** Tells whether a whole escape follows the backslash before a position. */
    private static boolean isEscape(String content, int at) {
        if (content.startsWith("u", at)) {
            return at + 5 <= content.length()
                    && content.substring(at + 1, at + 5).chars().allMatch(HexFormat::isHexDigit);
        }
        return at < content.length() && (content.charAt(at) == '/' || ESCAPES.indexOf(content.charAt(at)) >= 0);
    }

    /** Steps over one character, or one whole string. */
    private static int next(String json, int at) {
        int next = at + 1;
        if (json.charAt(at) != '"') {
            return next;
        }
        while (json.charAt(next) != '"') {
            next += json.charAt(next) == '\\' ? 2 : 1;
        }
        return next + 1;
    }

    private static boolean isSurrogate(int codePoint) {
        return codePoint >= Character.MIN_SURROGATE && codePoint <= Character.MAX_SURROGATE;
    }
}
