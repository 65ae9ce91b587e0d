package dev.quintet.rasl.xml;

import java.util.HashMap;
import java.util.Map;
import java.util.OptionalInt;

/** Finds in a document's text what a StAX reader does not tell. */
public final class Markup {
    private Markup() {}

    /** Returns where each attribute of a well-formed start tag is, by its name as written. */
    public static Map<String, Integer> attributes(String text, int tag) {
        Map<String, Integer> offsets = new HashMap<>();
        int at = XmlText.skipBlanks(text, endOfName(text, tag + 1));
        while (at < text.length() && "/>".indexOf(text.charAt(at)) < 0) {
            int end = endOfName(text, at);
            offsets.put(text.substring(at, end), at);
            int quote = XmlText.skipBlanks(text, after(text, "=", end));
            at = quote < text.length() ? XmlText.skipBlanks(text, afterLiteral(text, quote)) : quote;
        }
        return offsets;
    }

    /** Returns where the DOCTYPE between two offsets first declares an entity, outside comments and literals. */
    public static OptionalInt entityDeclaration(String text, int start, int end) {
        int at = start;
        while (at < Math.min(end, text.length())) {
            if (text.startsWith("<!ENTITY", at)) {
                return OptionalInt.of(at);
            } else if (text.startsWith("<!--", at)) {
                at = after(text, "-->", at + "<!--".length());
            } else if (text.startsWith("<?", at)) {
                at = after(text, "?>", at);
            } else {
                at = text.charAt(at) == '"' || text.charAt(at) == '\'' ? afterLiteral(text, at) : at + 1;
            }
        }
        return OptionalInt.empty();
    }

    private static int endOfName(String text, int start) {
        int at = start;
        while (at < text.length() && " \t\r\n=/>".indexOf(text.charAt(at)) < 0) {
            at++;
        }
        return at;
    }

    private static int afterLiteral(String text, int quote) {
        return after(text, text.substring(quote, quote + 1), quote + 1);
    }

    private static int after(String text, String mark, int from) {
        int found = text.indexOf(mark, from);
        return found < 0 ? text.length() : found + mark.length();
    }
}
