package dev.quintet.rasl.run;

import dev.quintet.diagnostics.Source;
import dev.quintet.diagnostics.Span;

/** Makes spans of the offsets that XML and JSON parsers give. */
public final class Places {
    private static final int LONGEST = 80;
    private static final String ENDS_WORD = " \t\r\n<>/=,:{}[]\"'";

    private Places() {}

    /** Returns the span of the string, name, tag name or bracket that starts at an offset. */
    public static Span at(Source source, long offset) {
        String text = source.text();
        int start = (int) Math.max(0, Math.min(offset, text.length()));
        int most = Math.min(text.length(), start + LONGEST);
        int end = Math.min(most, start + 1);
        if (text.startsWith("\"", start)) {
            while (end < most && text.charAt(end) != '"') {
                end += text.charAt(end) == '\\' ? 2 : 1;
            }
            end = Math.min(most, end + 1);
        } else if (!text.startsWith("{", start) && !text.startsWith("[", start)) {
            while (end < most && ENDS_WORD.indexOf(text.charAt(end)) < 0) {
                end++;
            }
        }
        return source.span(start, end);
    }
}
