package dev.quintet.sobject.json;

import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.diagnostics.Source;
import dev.quintet.diagnostics.Span;
import dev.quintet.diagnostics.Wording;
import java.util.List;
import java.util.Map;

/** Words the syntax errors of JSON. Jackson's messages speak of its own settings, so they only select ours. */
final class JsonMistakes {
    static final String CODE = "sobject/syntax";

    private static final List<Map.Entry<String, String>> EXPECTED = List.of(
            Map.entry("start field name", "a key in double quotes"),
            Map.entry("colon to separate", "`:`"),
            Map.entry("separate Array entries", "`,` or `]`"),
            Map.entry("separate Object entries", "`,` or `}`"),
            Map.entry("expected ']'", "`]`"),
            Map.entry("expected '}'", "`}`"),
            Map.entry("marker for Array", "`]`"),
            Map.entry("marker for Object", "`}`"),
            Map.entry("closing quote", "`\"`"),
            Map.entry("hex-digit", "a hex digit"),
            Map.entry("character escape", "an escape, such as `\\\\` or `\\n`"),
            Map.entry("has to be escaped", "`\"` or an escape"),
            Map.entry("Leading zeroes", "a number without leading zeros"),
            Map.entry("plus sign", "a number without a plus sign"),
            Map.entry("numeric value", "a digit"),
            Map.entry("valid value", "a value"),
            Map.entry("expected a value", "a value"),
            Map.entry("Unrecognized token", "a value"),
            Map.entry("Non-standard token", "a value"));

    private JsonMistakes() {}

    static Diagnostic malformed(Source source, int offset, String reason) {
        String text = source.text();
        Span place = reason.startsWith("Unrecognized token") || reason.startsWith("Non-standard token")
                ? wordAt(source, offset)
                : source.span(offset, offset == text.length() ? offset : text.offsetByCodePoints(offset, 1));
        String found = place.start() == place.end()
                ? "the end of the input"
                : place.text().codePointCount(0, place.text().length()) == 1
                        ? Wording.character(text.codePointAt(place.start()))
                        : Wording.quote(place.text());
        String message = EXPECTED.stream()
                .filter(known -> reason.contains(known.getKey()))
                .findFirst()
                .map(known -> "expected " + known.getValue() + ", found " + found)
                .orElse("did not expect " + found);
        Diagnostic error = Diagnostic.error(CODE, place, "this is not JSON: " + message);
        if (found.equals("`/`") || found.equals("`#`")) {
            return error.withHint("JSON has no comments");
        }
        boolean closes = found.equals("`]`") || found.equals("`}`");
        return closes && text.substring(0, offset).stripTrailing().endsWith(",")
                ? error.withHint("JSON has no comma after the last element")
                : error;
    }

    /** Jackson points at either end of a word that it does not know. */
    private static Span wordAt(Source source, int offset) {
        String text = source.text();
        int start = offset;
        while (start > 0 && isInWord(text.charAt(start - 1))) {
            start--;
        }
        int end = offset;
        while (end < text.length() && isInWord(text.charAt(end))) {
            end++;
        }
        return source.span(start, end);
    }

    private static boolean isInWord(char c) {
        return Character.isJavaIdentifierPart(c) || c == '-' || c == '+';
    }
}
