package dev.quintet.rasl.schema;

import dev.quintet.rasl.model.Child;
import dev.quintet.rasl.model.Element;
import dev.quintet.rasl.model.Mapping;
import java.util.List;

/** Says in XML Schema 1.0 that children come in any order, which {@code xs:all} can only if none is repeated. */
final class ContentModel {
    // Each order is spelled out, so the size grows with the factorial.
    private static final int MOST_PERMUTED = 3;

    private final Mapping mapping;
    private final Tags tags;
    private final Counts counts;

    ContentModel(Mapping mapping, Tags tags, boolean hasNamespace) {
        this.mapping = mapping;
        this.tags = tags;
        this.counts = new Counts(mapping, tags, hasNamespace);
    }

    /** Declares an element by its number. */
    void declare(String name, int number, boolean optional) {
        optionalUnless(
                !optional, tags.open("element").with("name", name).with("type", XmlSchema.typeOf(mapping, number)));
        Element element = mapping.elements().get(number);
        if (isUncounted(element.children())) {
            counts.write(element);
        }
        tags.close();
    }

    void write(List<Child> children) {
        List<Child> repeated = children.stream().filter(Child::isRepeated).toList();
        List<Child> single = children.stream().filter(it -> !it.isRepeated()).toList();
        if (repeated.isEmpty()) {
            all(single);
        } else if (single.isEmpty() || isUncounted(children)) {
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
            declare(child.name(), child.element(), !isMandatory(child));
        }
        tags.close();
    }

    private void anyNumberOf(List<Child> children) {
        tags.open("choice").anyNumber();
        children.forEach(child -> declare(child.name(), child.element(), false));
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
            declare(next.name(), next.element(), false);
            interleave(single.stream().filter(it -> !it.equals(next)).toList(), repeated);
            tags.close();
        }
        tags.close();
    }

    private static boolean isUncounted(List<Child> children) {
        long single = children.stream().filter(child -> !child.isRepeated()).count();
        return single > MOST_PERMUTED && single < children.size();
    }

    private boolean isMandatory(Child child) {
        return mapping.elementOf(child).mandatory();
    }

    private static void optionalUnless(boolean mandatory, Tags opened) {
        if (!mandatory) {
            opened.with("minOccurs", "0");
        }
    }
}
