package dev.quintet.rauzy;

import dev.quintet.rauzy.model.Layer;
import dev.quintet.rauzy.model.Traits;
import dev.quintet.rauzy.syntax.LibrarySyntax;
import dev.quintet.rauzy.syntax.Name;
import dev.quintet.rauzy.syntax.ObjectSyntax;
import dev.quintet.rauzy.syntax.PropertySyntax;
import dev.quintet.rauzy.syntax.RelationSyntax;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Turns what was loaded into the values that the API hands out. */
final class Definitions {
    private Definitions() {}

    static Library of(LibrarySyntax library) {
        return new Library(
                objects(library.objects()), relations(library.relations()), Extensions.of(library.extensions()));
    }

    static ObjectDefinition of(ObjectSyntax object) {
        return new ObjectDefinition(
                text(object.base()),
                objects(object.objects()),
                relations(object.relations()),
                values(object.properties()),
                text(object.library()),
                Extensions.of(object.extensions()));
    }

    private static RelationDefinition of(RelationSyntax relation) {
        return new RelationDefinition(
                text(relation.base()),
                relation.from().stream().map(Name::text).toList(),
                relation.to().stream().map(Name::text).toList(),
                Optional.ofNullable(relation.directional()),
                values(relation.properties()),
                Extensions.of(relation.extensions()));
    }

    static Map<String, Property> properties(Traits traits) {
        Map<String, Property> properties = new LinkedHashMap<>();
        traits.properties().all().forEach((key, entry) -> {
            PropertySyntax written = entry.value();
            Optional<String> origin = Optional.ofNullable(entry.className());
            properties.put(
                    key,
                    new Property(key, written.value(), origin, written.name().span()));
        });
        return Collections.unmodifiableMap(properties);
    }

    static Extensions extensions(Traits traits) {
        return Extensions.of(traits.extensions().all().values().stream()
                .map(Layer.Entry::value)
                .toList());
    }

    /** Like {@link Map#copyOf}, but keeps the order. */
    static <V> Map<String, V> copy(Map<String, V> map) {
        if (map.isEmpty()) {
            return Map.of();
        }
        Map<String, V> copy = new LinkedHashMap<>();
        map.forEach((key, value) -> copy.put(Objects.requireNonNull(key), Objects.requireNonNull(value)));
        return Collections.unmodifiableMap(copy);
    }

    static Optional<String> unlessEmpty(Optional<String> text) {
        return text.filter(it -> !it.isEmpty());
    }

    private static Map<String, ObjectDefinition> objects(List<ObjectSyntax> objects) {
        Map<String, ObjectDefinition> byName = new LinkedHashMap<>();
        objects.forEach(object -> byName.put(object.name().text(), of(object)));
        return byName;
    }

    private static Map<String, RelationDefinition> relations(List<RelationSyntax> relations) {
        Map<String, RelationDefinition> byName = new LinkedHashMap<>();
        relations.forEach(relation -> byName.put(relation.name().text(), of(relation)));
        return byName;
    }

    private static Map<String, String> values(List<PropertySyntax> properties) {
        Map<String, String> byName = new LinkedHashMap<>();
        properties.forEach(property -> byName.put(property.key(), property.value()));
        return byName;
    }

    private static Optional<String> text(@Nullable Name name) {
        return Optional.ofNullable(name).map(Name::text);
    }
}
