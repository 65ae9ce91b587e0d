package dev.quintet.sobject.json;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.diagnostics.DiagnosticException;
import dev.quintet.diagnostics.Limit;
import dev.quintet.diagnostics.Limits;
import dev.quintet.diagnostics.Result;
import dev.quintet.diagnostics.Source;
import dev.quintet.diagnostics.Span;
import dev.quintet.diagnostics.Wording;
import dev.quintet.sobject.SArray;
import dev.quintet.sobject.SBinary;
import dev.quintet.sobject.SBool;
import dev.quintet.sobject.SFloat;
import dev.quintet.sobject.SInt;
import dev.quintet.sobject.SNil;
import dev.quintet.sobject.SObject;
import dev.quintet.sobject.SString;
import dev.quintet.sobject.support.ElementStack;
import dev.quintet.sobject.support.Extended;
import dev.quintet.sobject.support.Faults;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Makes objects from JSON. */
public final class JsonReader {
    private static final String NO_SUCH_STRING = "a simple object cannot hold a NUL or half of a surrogate pair";
    private static final SArray EMPTY_OBJECT = SArray.EMPTY.withClass(Jackson.OBJECT);
    private static final Pattern NOT_ZERO = Pattern.compile("[-0.]*+[1-9]");

    private final JsonParser parser;
    private final Source source;
    private final Limits limits;
    private final ElementStack elements = new ElementStack();
    private final List<Diagnostic> errors = new ArrayList<>();

    private JsonReader(JsonParser parser, Source source, Limits limits) {
        this.parser = parser;
        this.source = source;
        this.limits = limits;
    }

    public static Result<SObject> read(Source source, Limits limits) {
        Optional<Diagnostic> refusal = source.sizeProblem(limits).or(source::problem);
        if (refusal.isPresent()) {
            return Result.failure(refusal.get());
        }
        try (JsonParser parser = Jackson.FACTORY.createParser(source.text().toCharArray())) {
            return limits.onDeepStack(new JsonReader(parser, source, limits)::document);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Result<SObject> read(JsonNode tree, Limits limits) {
        return new JsonReader(tree.traverse(), Source.of("<tree>", ""), limits).document();
    }

    private Result<SObject> document() {
        try {
            if (parser.nextToken() == null) {
                return Result.failure(Diagnostic.error(
                        JsonMistakes.CODE, here(), "expected a JSON value, found the end of the input"));
            }
            SObject value = value(0);
            if (parser.nextToken() != null) {
                refuse(JsonMistakes.CODE, "the JSON value is complete but the input goes on");
            }
            return Result.of(value, errors);
        } catch (DiagnosticException tooDeep) {
            errors.addAll(tooDeep.diagnostics());
        } catch (JsonProcessingException e) {
            errors.add(malformed(e));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Result.failure(errors);
    }

    private SObject value(int depth) throws IOException {
        return switch (parser.currentToken()) {
            case START_ARRAY, START_OBJECT -> container(depth + 1);
            case VALUE_STRING -> string();
            case VALUE_NUMBER_INT -> integer();
            case VALUE_NUMBER_FLOAT -> real();
            case VALUE_TRUE, VALUE_FALSE -> SBool.of(parser.getBooleanValue());
            case VALUE_NULL -> SNil.NIL;
            default ->
                parser.getEmbeddedObject() instanceof byte[] data
                        ? SBinary.of(SNil.NIL, data)
                        : refuse(Jackson.NOT_REPRESENTABLE, "this node is not JSON");
        };
    }

    private SArray container(int depth) throws IOException {
        if (depth > limits.get(Limit.DEPTH)) {
            throw new DiagnosticException(limits.exceeded(Limit.DEPTH, here(), "this is nested too deeply"));
        }
        boolean isObject = parser.currentToken() == JsonToken.START_OBJECT;
        int mark = elements.mark();
        while (!parser.nextToken().isStructEnd()) {
            SObject key = SNil.NIL;
            if (isObject) {
                key = string();
                parser.nextToken();
            }
            elements.push(key, value(depth));
        }
        return isObject && elements.mark() == mark ? EMPTY_OBJECT : elements.pop(mark);
    }

    private SObject string() throws IOException {
        String text = parser.getText();
        return text.indexOf(0) >= 0 || Extended.hasLoneSurrogate(text)
                ? refuse(Jackson.NOT_REPRESENTABLE, NO_SUCH_STRING)
                : SString.of(text);
    }

    private SObject integer() throws IOException {
        try {
            return SInt.of(Long.parseLong(parser.getText()));
        } catch (NumberFormatException tooLarge) {
            return refuse(Faults.OUT_OF_RANGE, "this integer does not fit 64 bits");
        }
    }

    private SObject real() throws IOException {
        String text = parser.getText();
        double value = Double.parseDouble(text);
        return !Double.isFinite(value) || (value == 0 && NOT_ZERO.matcher(text).lookingAt())
                ? refuse(Faults.OUT_OF_RANGE, "this number is beyond the range of a float")
                : SFloat.of(value);
    }

    private SObject refuse(String code, String message) {
        if (errors.size() < Jackson.MOST_FINDINGS) {
            Span place = here();
            String pointer = place.isPlaced()
                    ? ""
                    : ", at "
                            + Wording.quote(
                                    parser.getParsingContext().pathAsPointer().toString());
            errors.add(Diagnostic.error(code, place, message + pointer));
        }
        return SNil.NIL;
    }

    private Diagnostic malformed(JsonProcessingException e) {
        Span place = span(e.getLocation() != null ? e.getLocation() : parser.currentLocation());
        if (e.getOriginalMessage().contains("surrogate")) { // Jackson itself refuses these in a key
            return Diagnostic.error(Jackson.NOT_REPRESENTABLE, place, NO_SUCH_STRING);
        }
        return JsonMistakes.malformed(
                source, place.isPlaced() ? place.start() : source.text().length(), e.getOriginalMessage());
    }

    private Span here() {
        return span(parser.currentTokenLocation());
    }

    private Span span(JsonLocation location) {
        int length = source.text().length();
        int start = (int) Math.min(location.getCharOffset(), length);
        return start < 0 ? source.unplaced() : source.span(start, Math.min(start + 1, length));
    }
}
