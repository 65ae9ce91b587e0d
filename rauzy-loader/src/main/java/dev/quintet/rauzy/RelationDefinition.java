package dev.quintet.rauzy;

import dev.quintet.rauzy.syntax.Nature;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A relation or a relation class as a file has it. Immutable, and unchecked until it is given to {@link Model#of}.
 *
 * @param base the class that it extends
 * @param from names or paths of descendants of the holder
 * @param to names or paths of descendants of the holder
 * @param directional whether it has a direction, or nothing to leave that to its class
 * @param properties its own properties
 * @param extensions its unknown members
 */
public record RelationDefinition(
        Optional<String> base,
        List<String> from,
        List<String> to,
        Optional<Boolean> directional,
        Map<String, String> properties,
        Extensions extensions) {

    /**
     * Copies the collections, and takes an empty class name as none.
     *
     * @throws IllegalArgumentException if an extension has the name of a member of relations
     */
    public RelationDefinition {
        base = Definitions.unlessEmpty(base);
        from = List.copyOf(from);
        to = List.copyOf(to);
        properties = Definitions.copy(properties);
        extensions.requireUnknownTo(Nature.RELATION);
    }

    /** Starts a relation that has nothing. It needs a direction or a class. */
    public static Builder builder() {
        return new Builder();
    }

    /** Starts from a copy of this. */
    public Builder toBuilder() {
        Builder builder = new Builder().extensions(extensions);
        builder.base = base;
        builder.from = from;
        builder.to = to;
        builder.directional = directional;
        builder.properties.putAll(properties);
        return builder;
    }

    /** Collects the members of a relation. Not thread-safe. */
    public static final class Builder {
        private final Map<String, String> properties = new LinkedHashMap<>();
        private Optional<String> base = Optional.empty();
        private List<String> from = List.of();
        private List<String> to = List.of();
        private Optional<Boolean> directional = Optional.empty();
        private Extensions extensions = Extensions.none();

        private Builder() {}

        /** Sets the class, or none with the empty string. */
        public Builder extending(String className) {
            base = Optional.of(className);
            return this;
        }

        /** Sets all the ends that the relation starts at. */
        public Builder from(String... ends) {
            from = List.of(ends);
            return this;
        }

        /** Sets all the ends that the relation leads to. */
        public Builder to(String... ends) {
            to = List.of(ends);
            return this;
        }

        /** Says whether the relation has a direction, whatever its class says. */
        public Builder directional(boolean hasDirection) {
            directional = Optional.of(hasDirection);
            return this;
        }

        /** Leaves it to the class whether the relation has a direction. */
        public Builder removeDirectional() {
            directional = Optional.empty();
            return this;
        }

        /** Sets a property. */
        public Builder property(String name, String value) {
            properties.put(name, value);
            return this;
        }

        /** Removes a property, if it is there. */
        public Builder removeProperty(String name) {
            properties.remove(name);
            return this;
        }

        /** Sets all the unknown members. */
        public Builder extensions(Extensions members) {
            extensions = members;
            return this;
        }

        /** Returns the relation as it now stands. */
        public RelationDefinition build() {
            return new RelationDefinition(base, from, to, directional, properties, extensions);
        }
    }
}
