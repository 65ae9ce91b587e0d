package dev.quintet.rauzy;

import dev.quintet.diagnostics.Limits;
import dev.quintet.rauzy.syntax.Nature;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A library as a file has it. Immutable, and if it is built, unchecked until it is given to {@link Model#of}. Maps keep
 * their order, which does not count for equality.
 *
 * @param objects the object classes, by name
 * @param relations the relation classes, by name
 * @param extensions its unknown members
 */
public record Library(
        Map<String, ObjectDefinition> objects, Map<String, RelationDefinition> relations, Extensions extensions) {

    /**
     * Copies the maps.
     *
     * @throws IllegalArgumentException if an extension has the name of a member of libraries
     */
    public Library {
        objects = Definitions.copy(objects);
        relations = Definitions.copy(relations);
        extensions.requireUnknownTo(Nature.LIBRARY);
    }

    /** Starts a library without classes. */
    public static Builder builder() {
        return new Builder();
    }

    /** Starts from a copy of this. */
    public Builder toBuilder() {
        Builder builder = new Builder().extensions(extensions);
        builder.objects.putAll(objects);
        builder.relations.putAll(relations);
        return builder;
    }

    /** Returns the text of the library's file. */
    public String toJson() {
        return SavedForm.of(this, Limits.standard()).text();
    }

    /** Writes {@link #toJson()} as UTF-8, and replaces the file whole or not at all. */
    public void save(Path file) throws IOException {
        SavedForm.of(this, Limits.standard()).save(file);
    }

    /** Collects classes, in any order. Setting a name again replaces what it had. Not thread-safe. */
    public static final class Builder {
        private final Map<String, ObjectDefinition> objects = new LinkedHashMap<>();
        private final Map<String, RelationDefinition> relations = new LinkedHashMap<>();
        private Extensions extensions = Extensions.none();

        private Builder() {}

        /** Sets an object class. */
        public Builder object(String name, ObjectDefinition definition) {
            objects.put(name, definition);
            return this;
        }

        /** Sets a relation class. */
        public Builder relation(String name, RelationDefinition definition) {
            relations.put(name, definition);
            return this;
        }

        /** Removes an object class, if it is there. */
        public Builder removeObject(String name) {
            objects.remove(name);
            return this;
        }

        /** Removes a relation class, if it is there. */
        public Builder removeRelation(String name) {
            relations.remove(name);
            return this;
        }

        /** Sets all the unknown members. */
        public Builder extensions(Extensions members) {
            extensions = members;
            return this;
        }

        /** Returns the library as it now stands. */
        public Library build() {
            return new Library(objects, relations, extensions);
        }
    }
}
