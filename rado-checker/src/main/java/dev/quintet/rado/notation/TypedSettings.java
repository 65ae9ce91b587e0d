package dev.quintet.rado.notation;

import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.diagnostics.DiagnosticException;
import dev.quintet.diagnostics.Source;
import dev.quintet.diagnostics.Span;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the values that someone typed or pasted into the preview. Throws {@code rado/bad-model} for anything else. */
final class TypedSettings {
    /** A model is a flat object whose strings seldom need an escape, which is too little to bring in a JSON library. */
    private static final Pattern MEMBER =
            Pattern.compile("\\s*+\"([^\"\\\\]*+)\"\\s*+:\\s*+(?:\"([^\"\\\\]*+)\"|([-\\w]++))\\s*+[,}]");

    private TypedSettings() {}

    static Map<String, String> read(String text) {
        Source source = Source.of("<settings>", text);
        return source.text().stripLeading().startsWith("{") ? object(source) : lines(source);
    }

    private static Map<String, String> lines(Source source) {
        Map<String, String> settings = new LinkedHashMap<>();
        for (int number = 1; number <= source.lineCount(); number++) {
            Span line = source.line(number);
            String[] sides = line.text().split("=", 2);
            if (sides.length == 2) {
                settings.put(sides[0].strip(), sides[1].strip());
            } else if (!line.text().isBlank()) {
                throw wrong(line, "a setting is PATH = VALUE");
            }
        }
        return settings;
    }

    private static Map<String, String> object(Source source) {
        String text = source.text();
        Map<String, String> settings = new LinkedHashMap<>();
        Matcher member = MEMBER.matcher(text);
        int at = text.indexOf('{') + 1;
        while (text.charAt(at - 1) != '}' && member.region(at, text.length()).lookingAt()) {
            settings.put(member.group(1), member.group(2) != null ? member.group(2) : member.group(3));
            at = member.end();
        }
        if (!text.substring(at).strip().equals(text.charAt(at - 1) == '}' ? "" : "}")) {
            throw wrong(source.span(at, at), "a pasted model is a JSON object of \"PATH\": \"VALUE\", without escapes");
        }
        return settings;
    }

    private static DiagnosticException wrong(Span span, String message) {
        return new DiagnosticException(Diagnostic.error("rado/bad-model", span, message));
    }
}
