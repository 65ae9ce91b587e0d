package dev.quintet.cli.frame;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.diagnostics.Span;
import java.io.IOException;
import java.util.List;

/** Diagnostics as the array that {@code check --format json} prints. */
public final class JsonReport {
    private JsonReport() {}

    public static void write(List<Diagnostic> diagnostics, JsonGenerator json) throws IOException {
        json.writeStartArray();
        for (Diagnostic diagnostic : diagnostics) {
            json.writeStartObject();
            json.writeStringField("code", diagnostic.code());
            json.writeStringField("severity", diagnostic.severity().label());
            writePlaced(diagnostic.message(), diagnostic.span(), json);
            json.writeArrayFieldStart("related");
            for (Diagnostic.Related related : diagnostic.related()) {
                json.writeStartObject();
                writePlaced(related.message(), related.span(), json);
                json.writeEndObject();
            }
            json.writeEndArray();
            json.writeStringField("hint", diagnostic.hint().orElse(null));
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static void writePlaced(String message, Span span, JsonGenerator json) throws IOException {
        json.writeStringField("message", message);
        json.writeStringField("file", span.source().name());
        Json.writePositions(json, span);
    }
}
