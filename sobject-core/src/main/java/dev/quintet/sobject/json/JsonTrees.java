package dev.quintet.sobject.json;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.quintet.diagnostics.Limits;
import dev.quintet.diagnostics.Result;
import dev.quintet.sobject.SObject;

/** Makes Jackson's trees. This is a class apart because a mapper is slow to load. */
public final class JsonTrees {
    private static final ObjectMapper MAPPER = new ObjectMapper(Jackson.FACTORY.copy());

    private JsonTrees() {}

    /** Goes by way of text, so that the tree is the very one that Jackson makes of the same JSON. */
    public static Result<JsonNode> of(SObject object, Limits limits) {
        return JsonWriter.text(object, limits).map(JsonTrees::tree);
    }

    private static JsonNode tree(String json) {
        try {
            return MAPPER.readTree(json);
        } catch (JsonProcessingException e) {
            throw new IllegalStateException("the writer made bad JSON", e);
        }
    }
}
