package dev.quintet.rasl.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.io.JsonEOFException;
import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.diagnostics.DiagnosticException;
import dev.quintet.diagnostics.Limits;
import dev.quintet.diagnostics.Source;
import dev.quintet.diagnostics.Span;
import dev.quintet.diagnostics.Wording;
import dev.quintet.rasl.run.Budget;
import dev.quintet.rasl.run.Faults;
import dev.quintet.rasl.run.Places;
import java.io.IOException;
import java.io.UncheckedIOException;

/** The tokens of one JSON document, held to our limits and with faults in our words. */
public final class JsonInput {
    // Jackson's own limits are lifted, since ours can be raised. No number is ever converted, so a long one is cheap.
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .disable(JsonFactory.Feature.FAIL_ON_SYMBOL_HASH_OVERFLOW)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(Integer.MAX_VALUE)
                    .maxNameLength(Integer.MAX_VALUE)
                    .maxNumberLength(Integer.MAX_VALUE)
                    .maxStringLength(Integer.MAX_VALUE)
                    .build())
            .build();

    private final Source source;
    private final JsonParser parser;
    private final Budget budget;

    /** Reads the value that starts at the current token, up to its last token. */
    @FunctionalInterface
    public interface Reading<T> {
        T read(JsonInput input) throws IOException;
    }

    private JsonInput(Source source, JsonParser parser, Budget budget) {
        this.source = source;
        this.parser = parser;
        this.budget = budget;
    }

    public static <T> T read(Source source, Limits limits, Reading<T> reading) {
        Faults.refuse(source.sizeProblem(limits).or(source::problem));
        try (JsonParser parser = FACTORY.createParser(source.text())) {
            return new JsonInput(source, parser, new Budget(limits, source.unplaced())).document(reading);
        } catch (IOException e) {
            throw new UncheckedIOException("a string could not be read", e);
        }
    }

    public Budget budget() {
        return budget;
    }

    public JsonToken current() {
        return parser.currentToken();
    }

    public JsonToken next() throws IOException {
        JsonToken token = parser.nextToken();
        if (token.isStructStart() && budget.isTooDeep(parser.getParsingContext().getNestingDepth())) {
            throw budget.tooDeep(here());
        }
        return token;
    }

    /** Returns the current key or string, or a number or boolean as it was typed. */
    public String text() throws IOException {
        return parser.getText();
    }

    /** Goes to the last token of the current value. */
    public void skip() throws IOException {
        int open = current().isStructStart() ? 1 : 0;
        while (open > 0) {
            JsonToken token = next();
            open += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
        }
    }

    public int offset() {
        return (int) parser.currentTokenLocation().getCharOffset();
    }

    public Span here() {
        return Places.at(source, offset());
    }

    private <T> T document(Reading<T> reading) throws IOException {
        try {
            if (parser.nextToken() == null) {
                throw Faults.badDocument(source.span(0, 0), "this is empty, and should hold a JSON object");
            }
            T value = reading.read(this);
            if (parser.nextToken() != null) {
                throw Faults.badDocument(here(), "there is more after the end of the JSON document");
            }
            return value;
        } catch (JsonProcessingException e) {
            throw new DiagnosticException(malformed(e));
        }
    }

    private Diagnostic malformed(JsonProcessingException failure) {
        JsonLocation location = failure.getLocation() != null ? failure.getLocation() : parser.currentLocation();
        Span place = Places.at(source, location.getCharOffset());
        String reason = failure.getOriginalMessage();
        if (failure instanceof JsonEOFException || reason.startsWith("Unexpected end-of-input")) {
            int end = source.text().stripTrailing().length();
            return Diagnostic.error(Faults.BAD_DOCUMENT, source.span(end, end), "the JSON ends before it is complete");
        }
        // What follows these phrases speaks of Jackson's settings, which are not the user's to change.
        String plain = reason
                .split(
                        ": enable `| \\(for \\w+ starting at| \\(not recognized as| \\(consider enabling| \\(JSON String|: was expecting \\(",
                        2)[0]
                .replaceFirst(" \\(code \\d+( / 0x\\p{XDigit}+)?\\)", "");
        Diagnostic error =
                Diagnostic.error(Faults.BAD_DOCUMENT, place, "this is not valid JSON: " + Wording.shorten(plain));
        return source.text().stripLeading().startsWith("<") ? error.withHint("it looks like XML") : error;
    }
}
