package dev.quintet.sobject;

import com.fasterxml.jackson.databind.JsonNode;
import dev.quintet.diagnostics.Limits;
import dev.quintet.diagnostics.Result;
import dev.quintet.diagnostics.Source;
import dev.quintet.sobject.json.JsonReader;
import dev.quintet.sobject.json.JsonTrees;
import dev.quintet.sobject.json.JsonWriter;

/**
 * Converts between objects and JSON. JSON that is read and written again loses nothing.
 *
 * <p>A JSON object is an array with string keys, in order and with duplicates kept; an empty one has the class
 * {@code object}. Going to JSON, classes are dropped and binary objects become base 64, with a warning. Expressions,
 * references, NaN, infinities and arrays with other keys are errors.
 */
public final class SJson {
    private SJson() {}

    /** Reads JSON text. */
    public static Result<SObject> read(Source source, Limits limits) {
        return JsonReader.read(source, limits);
    }

    /** Writes JSON text on one line. */
    public static Result<String> write(SObject object, Limits limits) {
        return JsonWriter.text(object, limits);
    }

    /** Converts a tree, such as {@code mapper.valueToTree(bean)}. Binary nodes become binary objects with a nil id. */
    public static Result<SObject> fromTree(JsonNode tree) {
        return JsonReader.read(tree, Limits.standard());
    }

    /** Converts to a tree, as for {@code mapper.treeToValue(tree, type)}. Of duplicate keys, a tree keeps the last. */
    public static Result<JsonNode> toTree(SObject object) {
        return JsonTrees.of(object, Limits.standard());
    }
}
