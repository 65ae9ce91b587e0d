package dev.quintet.rauzy;

import dev.quintet.diagnostics.Limits;
import dev.quintet.diagnostics.Wording;
import dev.quintet.rauzy.model.Paths;
import dev.quintet.rauzy.syntax.Nature;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * An object or an object class as a file has it. Immutable, and unchecked until it is given to {@link Model#of}. Maps
 * keep their order, which does not count for equality.
 *
 * @param base the class that it extends
 * @param objects the objects that it holds, by name
 * @param relations the relations that it holds, by name
 * @param properties its own properties
 * @param library where the library is, relative to the model's file; only that of a root counts
 * @param extensions its unknown members
 */
public record ObjectDefinition(
        Optional<String> base,
        Map<String, ObjectDefinition> objects,
        Map<String, RelationDefinition> relations,
        Map<String, String> properties,
        Optional<String> library,
        Extensions extensions) {

    /**
     * Copies the maps, and takes an empty class name or path as none.
     *
     * @throws IllegalArgumentException if an extension has the name of a member of objects
     */
    public ObjectDefinition {
        base = Definitions.unlessEmpty(base);
        objects = Definitions.copy(objects);
        relations = Definitions.copy(relations);
        properties = Definitions.copy(properties);
        library = Definitions.unlessEmpty(library);
        extensions.requireUnknownTo(Nature.OBJECT);
    }

    /** Starts an object that has nothing. */
    public static Builder builder() {
        return new Builder();
    }

    /** Starts from a copy of this. */
    public Builder toBuilder() {
        Builder builder = new Builder().extensions(extensions);
        builder.base = base;
        builder.library = library;
        builder.objects.putAll(objects);
        builder.relations.putAll(relations);
        builder.properties.putAll(properties);
        return builder;
    }

    /**
     * Returns this with a change to the object at a path, where the empty path is this one.
     *
     * @throws NoSuchElementException if no object is written at the path; the parts of a class are edited in the library
     */
    public ObjectDefinition edit(String path, Consumer<Builder> change) {
        return edit(Paths.split(path), change);
    }

    /** Returns the text of this as a model's file. */
    public String toJson() {
        return SavedForm.of(this, Limits.standard()).text();
    }

    /** Writes {@link #toJson()} as UTF-8, and replaces the file whole or not at all. No library is written. */
    public void save(Path file) throws IOException {
        SavedForm.of(this, Limits.standard()).save(file);
    }

    private ObjectDefinition edit(List<String> names, Consumer<Builder> change) {
        Builder builder = toBuilder();
        if (names.isEmpty()) {
            change.accept(builder);
            return builder.build();
        }
        ObjectDefinition inner = objects.get(names.get(0));
        if (inner == null) {
            throw new NoSuchElementException("no object " + Wording.quote(names.get(0)) + " is written on this path");
        }
        return builder.object(names.get(0), inner.edit(names.subList(1, names.size()), change))
                .build();
    }

    /** Collects the members of an object. Setting a name again replaces what it had. Not thread-safe. */
    public static final class Builder {
        private final Map<String, ObjectDefinition> objects = new LinkedHashMap<>();
        private final Map<String, RelationDefinition> relations = new LinkedHashMap<>();
        private final Map<String, String> properties = new LinkedHashMap<>();
        private Optional<String> base = Optional.empty();
        private Optional<String> library = Optional.empty();
        private Extensions extensions = Extensions.none();

        private Builder() {}

        /** Sets the class, or none with the empty string. */
        public Builder extending(String className) {
            base = Optional.of(className);
            return this;
        }

        /** Sets where the library is, or none with the empty string. */
        public Builder library(String path) {
            library = Optional.of(path);
            return this;
        }

        /** Sets an object that this holds. */
        public Builder object(String name, ObjectDefinition object) {
            objects.put(name, object);
            return this;
        }

        /** Sets a relation that this holds. */
        public Builder relation(String name, RelationDefinition relation) {
            relations.put(name, relation);
            return this;
        }

        /** Sets a property. */
        public Builder property(String name, String value) {
            properties.put(name, value);
            return this;
        }

        /** Sets all the unknown members. */
        public Builder extensions(Extensions members) {
            extensions = members;
            return this;
        }

        /** Removes an object, if it is there. Relations that name it stay. */
        public Builder removeObject(String name) {
            objects.remove(name);
            return this;
        }

        /** Removes a relation, if it is there. */
        public Builder removeRelation(String name) {
            relations.remove(name);
            return this;
        }

        /** Removes a property, if it is there. */
        public Builder removeProperty(String name) {
            properties.remove(name);
            return this;
        }

        /** Returns the object as it now stands. */
        public ObjectDefinition build() {
            return new ObjectDefinition(base, objects, relations, properties, library, extensions);
        }
    }
}
