package dev.quintet.rasl.json;

import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.quintet.diagnostics.DiagnosticException;
import dev.quintet.diagnostics.Limits;
import dev.quintet.diagnostics.Source;
import dev.quintet.diagnostics.Span;
import dev.quintet.diagnostics.Wording;
import dev.quintet.rasl.run.Faults;
import dev.quintet.rasl.run.Places;
import java.io.IOException;
import java.util.IdentityHashMap;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The form data for a request.
 *
 * @param places tells where a node was written, if that is known
 */
public record FormData(JsonNode tree, Function<JsonNode, Optional<Span>> places) {
    public static FormData of(JsonNode tree) {
        return new FormData(tree, node -> Optional.empty());
    }

    /**
     * Reads JSON text and works on it. Noting every node's place doubles the cost, so that is left for a second run,
     * which only faults call for.
     */
    public static <T> T with(Source source, Limits limits, Function<FormData, T> work) {
        try {
            return work.apply(of(JsonInput.read(source, limits, input -> value(input, null))));
        } catch (DiagnosticException failure) {
            String code = failure.diagnostics().get(0).code();
            if (code.startsWith("limit/") || code.equals(Faults.BAD_DOCUMENT)) {
                throw failure;
            }
            IdentityHashMap<JsonNode, Integer> offsets = new IdentityHashMap<>();
            JsonNode tree = JsonInput.read(source, limits, input -> value(input, offsets));
            return work.apply(new FormData(
                    tree, node -> Optional.ofNullable(offsets.get(node)).map(offset -> Places.at(source, offset))));
        }
    }

    private static JsonNode value(JsonInput input, @Nullable IdentityHashMap<JsonNode, Integer> offsets)
            throws IOException {
        int offset = offsets == null ? 0 : input.offset();
        JsonNode node = switch (input.current()) {
            case START_OBJECT -> object(input, offsets);
            case START_ARRAY -> array(input, offsets);
            case VALUE_NULL -> NullNode.getInstance();
            default -> new TextNode(input.text());
        };
        input.budget().store(node.isTextual() ? node.textValue().length() : 0);
        // All nulls are one node, which has no one place.
        if (offsets != null && !node.isNull()) {
            offsets.put(node, offset);
        }
        return node;
    }

    private static JsonNode object(JsonInput input, @Nullable IdentityHashMap<JsonNode, Integer> offsets)
            throws IOException {
        ObjectNode object = JsonNodeFactory.instance.objectNode();
        while (input.next() != JsonToken.END_OBJECT) {
            String key = input.text();
            if (object.has(key)) {
                throw Faults.badDocument(input.here(), "this object already has the key " + Wording.quote(key));
            }
            input.next();
            object.set(key, value(input, offsets));
        }
        return object;
    }

    private static JsonNode array(JsonInput input, @Nullable IdentityHashMap<JsonNode, Integer> offsets)
            throws IOException {
        ArrayNode array = JsonNodeFactory.instance.arrayNode();
        while (input.next() != JsonToken.END_ARRAY) {
            array.add(value(input, offsets));
        }
        return array;
    }
}
