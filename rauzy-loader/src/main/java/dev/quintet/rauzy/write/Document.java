package dev.quintet.rauzy.write;

import dev.quintet.diagnostics.Limits;
import dev.quintet.diagnostics.Span;
import dev.quintet.diagnostics.WholeFile;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.function.Consumer;

/**
 * A JSON document that is known to be within the limits. It is measured first and made again when it is written, so a
 * failure leaves no partial output and the text never has to fit in memory.
 */
public final class Document {
    private final Limits limits;
    private final Span place;
    private final Consumer<JsonWriter> content;

    /** Measures the content, and throws an error that points at the place if it passes a limit. */
    public Document(Limits limits, Span place, Consumer<JsonWriter> content) {
        this.limits = limits;
        this.place = place;
        this.content = content;
        run(Writer.nullWriter());
    }

    public String text() {
        return run(new StringBuilder()).toString();
    }

    public void writeTo(Appendable out) throws IOException {
        try {
            run(out);
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    public void save(Path file) throws IOException {
        WholeFile.write(file, bytes -> {
            Writer text = new OutputStreamWriter(bytes, StandardCharsets.UTF_8);
            writeTo(text);
            text.flush();
        });
    }

    private <A extends Appendable> A run(A out) {
        return limits.onDeepStack(() -> {
            JsonWriter json = new JsonWriter(out, limits, place);
            content.accept(json);
            json.finish();
            return out;
        });
    }
}
