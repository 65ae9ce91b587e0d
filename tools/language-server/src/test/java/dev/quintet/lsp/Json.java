package dev.quintet.lsp;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.Map;

/** Short ways to write and read the protocol's shapes. */
final class Json {
    private Json() {}

    static Map<String, Integer> position(int line, int character) {
        return Map.of("line", line, "character", character);
    }

    /** Follows member names that are joined by dots. */
    static JsonElement at(JsonElement json, String path) {
        JsonElement found = json;
        for (String name : path.split("\\.", -1)) {
            found = found.getAsJsonObject().get(name);
        }
        return found;
    }

    static String string(JsonElement json, String path) {
        return at(json, path).getAsString();
    }

    static int number(JsonElement json, String path) {
        return at(json, path).getAsInt();
    }

    static List<JsonObject> objects(JsonElement array) {
        return array.getAsJsonArray().asList().stream()
                .map(JsonElement::getAsJsonObject)
                .toList();
    }

    /** Returns "line:character". */
    static String start(JsonElement range) {
        return number(range, "start.line") + ":" + number(range, "start.character");
    }

    /** Returns "line:character-line:character". */
    static String range(JsonElement range) {
        return start(range) + "-" + number(range, "end.line") + ":" + number(range, "end.character");
    }

    /** Returns "file line:character". */
    static String location(JsonElement location) {
        String uri = string(location, "uri");
        return uri.substring(uri.lastIndexOf('/') + 1) + " " + start(at(location, "range"));
    }
}
