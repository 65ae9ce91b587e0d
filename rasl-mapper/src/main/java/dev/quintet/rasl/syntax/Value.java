package dev.quintet.rasl.syntax;

import dev.quintet.diagnostics.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What an attribute or a text holds. */
public sealed interface Value {
    Span span();

    record Constant(Span span, String text) implements Value {}

    record Ignored(Span span) implements Value {}

    /** One that is not mandatory has a fallback, or else is optional. */
    record Variable(
            Span span,
            Span pathSpan,
            List<String> path,
            boolean mandatory,
            @Nullable String fallback) implements Value {
        public String dottedPath() {
            return String.join(".", path);
        }
    }
}
