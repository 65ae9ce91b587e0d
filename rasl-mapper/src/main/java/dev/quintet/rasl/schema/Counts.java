package dev.quintet.rasl.schema;

import dev.quintet.rasl.model.Child;
import dev.quintet.rasl.model.Element;
import dev.quintet.rasl.model.Field;
import dev.quintet.rasl.model.Mapping;
import java.util.Optional;

/**
 * Counts children where the content model cannot. A field of an identity constraint may match at most one node, and
 * that of a key exactly one. The node must have a simple type, so a child with elements of its own is counted by
 * something that it has exactly once.
 */
final class Counts {
    /** XPath in a schema has no default namespace, so the schema binds this prefix to its own. */
    static final String PREFIX = "own";

    private final Mapping mapping;
    private final Tags tags;
    private final String prefix;
    private int constraints;

    Counts(Mapping mapping, Tags tags, boolean hasNamespace) {
        this.mapping = mapping;
        this.tags = tags;
        this.prefix = hasNamespace ? PREFIX + ":" : "";
    }

    /** Writes the constraints, inside a declaration of the element. */
    void write(Element element) {
        for (Child child : element.children()) {
            if (!child.isRepeated()) {
                witness(child).ifPresent(path -> constrain(child, path));
            }
        }
    }

    private void constrain(Child child, String witness) {
        tags.open(mapping.elementOf(child).mandatory() ? "key" : "unique");
        tags.with("name", "one-" + child.name() + "." + constraints++);
        tags.open("selector").with("xpath", ".").close();
        tags.open("field").with("xpath", witness).close();
        tags.close();
    }

    private Optional<String> witness(Child child) {
        Element element = mapping.elementOf(child);
        String step = prefix + child.name();
        if (element.children().isEmpty() && !element.isIgnored()) {
            return Optional.of(step);
        }
        for (Field attribute : element.attributes()) {
            if (attribute.isMandatory() && !attribute.name().equals(XmlSchema.XMLNS)) {
                return Optional.of(step + "/@" + attribute.name());
            }
        }
        return element.children().stream()
                .filter(inner -> !inner.isRepeated() && mapping.elementOf(inner).mandatory())
                .findFirst()
                .flatMap(this::witness)
                .map(rest -> step + "/" + rest);
    }
}
