package dev.quintet.rauzy;

import dev.quintet.diagnostics.Limits;
import dev.quintet.diagnostics.Source;
import dev.quintet.rauzy.syntax.Key;
import dev.quintet.rauzy.syntax.Nature;
import dev.quintet.rauzy.write.Document;
import dev.quintet.rauzy.write.JsonWriter;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;

/** Writes definitions as plain Rauzy, with nothing of Quintet's own, and with empty optional members left out. */
final class SavedForm {
    private final JsonWriter json;

    private SavedForm(JsonWriter json) {
        this.json = json;
    }

    static Document of(ObjectDefinition root, Limits limits) {
        return new Document(limits, Source.of("<model>", "").unplaced(), json -> new SavedForm(json).object(root));
    }

    static Document of(Library library, Limits limits) {
        return new Document(
                limits, Source.of("<library>", "").unplaced(), json -> new SavedForm(json).library(library));
    }

    private void library(Library library) {
        open(Nature.LIBRARY);
        library.extensions().members().forEach(json::extension);
        table(Key.OBJECTS, library.objects(), this::object);
        table(Key.RELATIONS, library.relations(), relation -> relation(relation, true));
        json.close();
    }

    private void object(ObjectDefinition object) {
        open(Nature.OBJECT);
        object.library().ifPresent(path -> json.key(Key.LIBRARY).string(path));
        object.base().ifPresent(name -> json.key(Key.EXTENDS).string(name));
        table(Key.PROPERTIES, object.properties(), json::string);
        object.extensions().members().forEach(json::extension);
        table(Key.OBJECTS, object.objects(), this::object);
        table(Key.RELATIONS, object.relations(), relation -> relation(relation, false));
        json.close();
    }

    private void relation(RelationDefinition relation, boolean isClass) {
        open(Nature.RELATION);
        relation.base().ifPresent(name -> json.key(Key.EXTENDS).string(name));
        ends(Key.FROM, relation.from(), isClass);
        ends(Key.TO, relation.to(), isClass);
        relation.directional().ifPresent(value -> json.key(Key.DIRECTIONAL).bool(value));
        table(Key.PROPERTIES, relation.properties(), json::string);
        relation.extensions().members().forEach(json::extension);
        json.close();
    }

    private void open(Nature nature) {
        json.open();
        json.key(Key.NATURE).string(nature.word());
    }

    private void ends(Key key, List<String> ends, boolean isOptional) {
        if (!isOptional || !ends.isEmpty()) {
            json.key(key).strings(ends, Function.identity());
        }
    }

    private <V> void table(Key key, Map<String, V> entries, Consumer<V> write) {
        if (!entries.isEmpty()) {
            json.key(key).open();
            entries.forEach((name, value) -> {
                json.key(name);
                write.accept(value);
            });
            json.close();
        }
    }
}
