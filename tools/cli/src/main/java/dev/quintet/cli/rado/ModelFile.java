package dev.quintet.cli.rado;

import static dev.quintet.diagnostics.Wording.quote;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.diagnostics.DiagnosticException;
import dev.quintet.diagnostics.Source;
import dev.quintet.diagnostics.Span;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;

/** Reads a model: a JSON object of paths and values. Each method throws {@link DiagnosticException} for bad text. */
final class ModelFile {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNumberLength(Integer.MAX_VALUE) // numbers stay text here
                    .build())
            .build();

    private ModelFile() {}

    static Map<String, String> read(Source source) {
        source.problem().ifPresent(problem -> {
            throw new DiagnosticException(problem);
        });
        return read(source.span(0, source.text().length()));
    }

    static Map<String, String> read(Span text) {
        try (JsonParser json = FACTORY.createParser(text.text())) {
            try {
                return members(json, text);
            } catch (IOException notJson) {
                throw wrong(text, json.currentLocation().getCharOffset(), "the model is not valid JSON here");
            }
        } catch (IOException e) {
            throw new AssertionError("a string can always be read", e);
        }
    }

    private static Map<String, String> members(JsonParser json, Span text) throws IOException {
        if (json.nextToken() != JsonToken.START_OBJECT) {
            throw wrong(text, json, "a model is a JSON object");
        }
        Map<String, String> values = new LinkedHashMap<>();
        for (String path = json.nextFieldName(); path != null; path = json.nextFieldName()) {
            JsonToken value = json.nextToken();
            if (value != JsonToken.VALUE_STRING && value != JsonToken.VALUE_NUMBER_INT && !value.isBoolean()) {
                throw wrong(
                        text,
                        json,
                        "the value of " + quote(path) + " must be a string of Rado text, a boolean or an integer");
            } else if (values.put(path, json.getText()) != null) {
                throw wrong(text, json, quote(path) + " is given a second value");
            }
        }
        if (json.nextToken() != null) {
            throw wrong(text, json, "more follows the model");
        }
        return values;
    }

    private static DiagnosticException wrong(Span text, JsonParser json, String message) {
        return wrong(text, json.currentTokenLocation().getCharOffset(), message);
    }

    private static DiagnosticException wrong(Span text, long offset, String message) {
        int at = (int) Math.min(text.start() + Math.max(offset, 0), text.end());
        return new DiagnosticException(Diagnostic.error(
                        "rado/bad-model", text.source().span(at, at), message)
                .withHint("a model looks like this: {\"Loot\": \"Key\", \"Hard\": true, \"Prices\": \"[1, 3/2]\"}"));
    }
}
