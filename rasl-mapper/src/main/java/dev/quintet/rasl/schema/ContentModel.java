package dev.quintet.rasl.schema;

import dev.quintet.rasl.model.Child;
import dev.quintet.rasl.model.Mapping;
import java.util.List;

/** Says in XML Schema 1.0 that children come in any order, which {@code xs:all} can only if none is repeated. */
final class ContentModel {
    // Each order is spelled out, so the size grows with the factorial.
    private static final int MOST_PERMUTED = 3;

    private final Mapping mapping;
    private final Tags tags;

    ContentModel(Mapping mapping, Tags tags) {
        this.mapping = mapping;
        this.tags = tags;
    }

    void write(List<Child> children) {
        List<Child> repeated = children.stream().filter(Child::isRepeated).toList();
        List<Child> single = children.stream().filter(it -> !it.isRepeated()).toList();
        if (repeated.isEmpty()) {
            all(single);
        } else if (single.isEmpty() || single.size() > MOST_PERMUTED) {
            anyNumberOf(children);
        } else {
            tags.open("sequence");
            interleave(single, repeated);
            tags.close();
        }
    }

    private void all(List<Child> children) {
        tags.open("all");
        for (Child child : children) {
            optionalUnless(isMandatory(child), element(child)).close();
        }
        tags.close();
    }

    private void anyNumberOf(List<Child> children) {
        tags.open("choice").anyNumber();
        children.forEach(child -> element(child).close());
        tags.close();
    }

    /** Writes: any repeated ones, then one of the single ones, then the same for the rest of those. */
    private void interleave(List<Child> single, List<Child> repeated) {
        anyNumberOf(repeated);
        if (single.isEmpty()) {
            return;
        }
        optionalUnless(single.stream().anyMatch(this::isMandatory), tags.open("choice"));
        for (Child next : single) {
            tags.open("sequence");
            element(next).close();
            interleave(single.stream().filter(it -> !it.equals(next)).toList(), repeated);
            tags.close();
        }
        tags.close();
    }

    private Tags element(Child child) {
        return tags.open("element").with("name", child.name()).with("type", XmlSchema.typeOf(mapping, child.element()));
    }

    private boolean isMandatory(Child child) {
        return mapping.elementOf(child).mandatory();
    }

    private static Tags optionalUnless(boolean mandatory, Tags opened) {
        return mandatory ? opened : opened.with("minOccurs", "0");
    }
}
