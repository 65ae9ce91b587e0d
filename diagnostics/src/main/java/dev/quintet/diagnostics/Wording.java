package dev.quintet.diagnostics;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;

/** Puts users' text into messages: bounded, and with nothing that a terminal would act on. */
public final class Wording {
    private static final int LONGEST_QUOTE = 120;

    private Wording() {}

    /** Returns the text in backticks, shortened if it is long. */
    public static String quote(String text) {
        return "`" + shorten(text) + "`";
    }

    /** Returns the text as {@link #printable}, and cut off with an ellipsis if it is long. */
    public static String shorten(String text) {
        if (text.length() <= LONGEST_QUOTE) {
            return printable(text);
        }
        int end = Character.isLowSurrogate(text.charAt(LONGEST_QUOTE)) ? LONGEST_QUOTE - 1 : LONGEST_QUOTE;
        return printable(text.substring(0, end)) + "…";
    }

    /** Returns the text on one line, with control and direction characters spelled as escapes. */
    public static String printable(String text) {
        StringBuilder out = new StringBuilder(text.length());
        text.codePoints().forEach(c -> {
            switch (c) {
                case '\n' -> out.append("\\n");
                case '\r' -> out.append("\\r");
                case '\t' -> out.append("\\t");
                default -> out.append(isUnsafe(c) ? String.format(Locale.ROOT, "\\u%04X", c) : Character.toString(c));
            }
        });
        return out.toString();
    }

    /** Joins items as prose does: "a, b or c" for the conjunction "or". */
    public static String list(List<String> items, String conjunction) {
        int last = items.size() - 1;
        return last <= 0
                ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + " " + conjunction + " " + items.get(last);
    }

    /** Names a character so that it can be told from its look-alikes: "a no-break space (U+00A0)". */
    public static String character(int codePoint) {
        String quoted = quote(Character.toString(codePoint));
        if (codePoint > ' ' && codePoint < 0x7F) {
            return quoted;
        }
        String number = String.format(Locale.ROOT, "U+%04X", codePoint);
        return lookAlike(codePoint)
                .map(kind -> kind + " (" + number + ")")
                .orElse(isUnsafe(codePoint) ? "the character " + number : quoted + " (" + number + ")");
    }

    /** Says what kind of character this is, if it is one that word processors and web pages slip into code. */
    public static Optional<String> lookAlike(int codePoint) {
        return Optional.ofNullable(
                switch (codePoint) {
                    case '‘', '’', '‚', '‛', '“', '”', '„', '‟', '«', '»' ->
                        "the typographic quote `" + Character.toString(codePoint) + "`";
                    case '‐', '‑', '–', '—', '−' -> "the typographic dash `" + Character.toString(codePoint) + "`";
                    case 0x00A0, 0x2007, 0x202F -> "a no-break space";
                    case 0x200B, 0x2060 -> "a zero-width space";
                    case 0xFEFF -> "a byte-order mark";
                    default -> null;
                });
    }

    /** Says in a few words why a file could not be read or written, without naming it. */
    public static String reason(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "there is no such file or folder";
        } else if (failure instanceof AccessDeniedException) {
            return "permission is denied";
        }
        String reason = failure instanceof FileSystemException e ? e.getReason() : failure.getMessage();
        return printable(Objects.requireNonNullElse(reason, "the system gave no reason"));
    }

    static boolean isUnsafe(int c) {
        int type = Character.getType(c);
        boolean changesDirection = (c >= 0x202A && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
        return changesDirection
                || type == Character.CONTROL
                || type == Character.SURROGATE
                || type == Character.LINE_SEPARATOR
                || type == Character.PARAGRAPH_SEPARATOR;
    }
}
