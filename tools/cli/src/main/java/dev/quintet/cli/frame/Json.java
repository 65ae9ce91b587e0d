package dev.quintet.cli.frame;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteConstraints;
import com.fasterxml.jackson.core.StreamWriteFeature;
import dev.quintet.diagnostics.Position;
import dev.quintet.diagnostics.Span;
import java.io.IOException;
import java.io.Writer;

/** JSON output. It streams, since an {@code ObjectMapper} would double the start-up time. */
public final class Json {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .disable(StreamWriteFeature.AUTO_CLOSE_CONTENT)
            .streamWriteConstraints(StreamWriteConstraints.builder()
                    .maxNestingDepth(Integer.MAX_VALUE) // our own depth limit has been applied
                    .build())
            .build();

    private Json() {}

    /** Writes one document and a line end. */
    public static void writeLine(Writer out, ResultCommand.Writing<JsonGenerator> content) throws IOException {
        try (JsonGenerator json = FACTORY.createGenerator(out)) {
            content.writeTo(json);
        }
        out.write('\n');
    }

    /** Writes a member whose value is a list of strings. */
    public static void writeStrings(JsonGenerator json, String name, Iterable<String> values) throws IOException {
        json.writeArrayFieldStart(name);
        for (String value : values) {
            json.writeString(value);
        }
        json.writeEndArray();
    }

    /** Writes the four members that place a span. */
    public static void writePositions(JsonGenerator json, Span span) throws IOException {
        Position start = span.startPosition();
        Position end = span.endPosition();
        json.writeNumberField("line", start.line());
        json.writeNumberField("column", start.column());
        json.writeNumberField("endLine", end.line());
        json.writeNumberField("endColumn", end.column());
    }
}
