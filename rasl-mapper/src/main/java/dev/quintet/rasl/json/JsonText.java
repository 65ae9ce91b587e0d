package dev.quintet.rasl.json;

import com.fasterxml.jackson.databind.JsonNode;
import dev.quintet.rasl.run.Budget;
import java.util.HexFormat;
import java.util.Map;

/**
 * Writes a tree of strings as JSON. Jackson's generators would either escape every emoji or let half a surrogate pair
 * through to an encoder that drops it.
 */
public final class JsonText {
    private final StringBuilder out = new StringBuilder();
    private final Budget budget;

    private JsonText(Budget budget) {
        this.budget = budget;
    }

    public static String of(JsonNode tree, Budget budget) {
        JsonText text = new JsonText(budget);
        text.value(tree);
        return text.out.toString();
    }

    private void value(JsonNode node) {
        String separator = "";
        if (node.isObject()) {
            out.append('{');
            for (Map.Entry<String, JsonNode> member : node.properties()) {
                out.append(separator);
                string(member.getKey());
                out.append(':');
                value(member.getValue());
                separator = ",";
            }
            out.append('}');
        } else if (node.isArray()) {
            out.append('[');
            for (JsonNode entry : node) {
                out.append(separator);
                value(entry);
                separator = ",";
            }
            out.append(']');
        } else if (node.isNull()) {
            out.append("null");
        } else {
            string(node.asText());
        }
        budget.checkLength(out.length());
    }

    private void string(String text) {
        out.append('"');
        int written = 0;
        for (int at = 0; at < text.length(); ) {
            int c = text.codePointAt(at);
            if (c == '"' || c == '\\' || Character.isISOControl(c) || isLoneSurrogate(c)) {
                out.append(text, written, at).append(escape((char) c));
                written = at + 1;
                budget.checkLength(out.length());
            }
            at += Character.charCount(c);
        }
        out.append(text, written, text.length()).append('"');
    }

    private static boolean isLoneSurrogate(int codePoint) {
        return codePoint >= Character.MIN_SURROGATE && codePoint <= Character.MAX_SURROGATE;
    }

    private static String escape(char c) {
        return switch (c) {
            case '"' -> "\\\"";
            case '\\' -> "\\\\";
            case '\n' -> "\\n";
            case '\r' -> "\\r";
            case '\t' -> "\\t";
            default -> "\\u" + HexFormat.of().toHexDigits(c);
        };
    }
}
