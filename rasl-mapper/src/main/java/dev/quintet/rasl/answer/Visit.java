package dev.quintet.rasl.answer;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.quintet.rasl.model.Child;
import dev.quintet.rasl.model.Element;
import dev.quintet.rasl.model.Field;
import dev.quintet.rasl.model.Mapping;
import dev.quintet.rasl.model.Names;
import dev.quintet.rasl.run.Budget;
import dev.quintet.rasl.run.Trail;
import dev.quintet.rasl.syntax.Value;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One element of an answer while it is being read. The reader of a wire format tells it what the element holds, in any
 * order, and it validates that and fills in the form data.
 */
final class Visit {
    private static final int[] NO_PARTS = {};

    private final Reading reading;
    private final Element element;
    private final String name;
    private final Entry entry;
    private final int start;

    // How often each attribute has come, and after them each child.
    private final int[] counts;
    private boolean hasText;

    /** What all the visits to one answer share. */
    record Reading(Mapping mapping, Budget budget, AnswerFaults faults) {}

    private Visit(Reading reading, Element element, String name, Entry entry, int start) {
        this.reading = reading;
        this.element = element;
        this.name = name;
        this.entry = entry;
        this.start = start;
        int parts = element.attributes().size() + element.children().size();
        this.counts = parts == 0 ? NO_PARTS : new int[parts];
    }

    static Visit root(Reading reading, String name) {
        return new Visit(
                reading,
                reading.mapping().root(),
                name,
                Entry.top(),
                reading.faults().offset());
    }

    Element element() {
        return element;
    }

    String name() {
        return name;
    }

    Trail trail() {
        return entry.trail();
    }

    int start() {
        return start;
    }

    /** Returns the form data, if this is the root. */
    ObjectNode form() {
        return Objects.requireNonNull(entry.object());
    }

    /** Takes an attribute. Null stands for one that is there, but has no text to map. */
    void attribute(String attribute, @Nullable String value) {
        int index = element.attributeNames().positionOf(attribute);
        if (index == Names.ABSENT) {
            reading.faults().unknown("attribute", attribute, this);
        } else if (counts[index]++ > 0) {
            reading.faults().second(element.attributes().get(index), this);
        } else if (value != null) {
            take(element.attributes().get(index), value);
        }
    }

    /** Takes the whole text, of an element whose definition has one. Null is as for an attribute. */
    void text(Field field, @Nullable String value) {
        if (hasText) {
            reading.faults().second(field, this);
        } else if (value != null) {
            take(field, value);
        }
        hasText = true;
    }

    /** Returns the position of a child that is still to come and has a sole variable, or {@link Names#ABSENT}. */
    int awaitedValue(String childName) {
        int index = element.childNames().positionOf(childName);
        boolean awaited = index != Names.ABSENT
                && element.children().get(index).soleVariable() != null
                && counts[element.attributes().size() + index] == 0;
        return awaited ? index : Names.ABSENT;
    }

    /** Takes such a child whole. Returns false if that is a fault, which a visit to the child will report. */
    boolean value(int index, String text) {
        Field field = Objects.requireNonNull(element.children().get(index).soleVariable());
        if (entry.set(field, text, false, reading.budget()) != Entry.Outcome.STORED) {
            return false;
        }
        counts[element.attributes().size() + index]++;
        return true;
    }

    /** Starts a child element, which begins at an offset. Returns null if the reader is to pass over all of it. */
    @Nullable
    Visit child(String childName, int childStart) {
        int index = element.childNames().positionOf(childName);
        if (index == Names.ABSENT) {
            reading.faults().unknown("element", childName, this);
            return null;
        }
        Child child = element.children().get(index);
        int earlier = counts[element.attributes().size() + index]++;
        if (earlier > 0 && !child.isRepeated()) {
            reading.faults().second(child, this);
            return null;
        }
        Element inner = reading.mapping().elementOf(child);
        if (inner.isIgnored()) {
            return null;
        }
        Entry scope = child.walksList() ? entryFor(child, earlier) : entry;
        return scope == null ? null : new Visit(reading, inner, childName, scope, childStart);
    }

    /** Ends the element, and deals with all that it did not have. */
    void end() {
        reading.budget().spend(1 + counts.length);
        List<Field> attributes = element.attributes();
        for (int i = 0; i < counts.length; i++) {
            if (counts[i] == 0 && i < attributes.size()) {
                lack(attributes.get(i), null);
            } else if (counts[i] == 0) {
                Child child = element.children().get(i - attributes.size());
                lack(child, child);
            }
        }
        if (!hasText && element.text() != null) {
            take(element.text(), "");
        }
    }

    /** Ends an element that holds a place in a list, but has nothing, not even an empty text. */
    void endUndefined() {
        if (element.text() != null) {
            hasText = true;
            lack(element.text(), null);
        }
        end();
    }

    private @Nullable Entry entryFor(Child child, int earlier) {
        ArrayNode list = listOf(child);
        if (list == null) {
            return null;
        }
        int position = child.occurs() == Child.Occurs.PER_ENTRY ? earlier : list.size();
        Entry inner = entry.inner(child, list, position, reading.budget());
        if (reading.budget().isTooDeep(inner.trail().depth())) {
            throw reading.budget().tooDeep(reading.faults().here());
        }
        return inner;
    }

    private @Nullable ArrayNode listOf(Child child) {
        ArrayNode list = entry.listOf(child, reading.budget());
        if (list == null) {
            reading.faults().clash(child.span(), child.keys(), this);
        }
        return list;
    }

    private void take(Field field, String value) {
        if (field.value() instanceof Value.Variable) {
            store(field, value, false);
        } else if (field.value() instanceof Value.Constant constant
                && !constant.text().equals(value)) {
            reading.faults().mismatch(field, constant, value, this);
        }
    }

    private void lack(Child child, Child absent) {
        if (child.walksList()) {
            listOf(child);
        } else if (!child.isRepeated()) {
            Element inner = reading.mapping().elementOf(child);
            reading.budget()
                    .spend(1 + inner.attributes().size() + inner.children().size());
            for (Field attribute : inner.attributes()) {
                lack(attribute, absent);
            }
            if (inner.text() != null) {
                lack(inner.text(), absent);
            }
            for (Child grandchild : inner.children()) {
                lack(grandchild, absent);
            }
        }
    }

    private void lack(Field field, @Nullable Child absent) {
        if (field.isMandatory()) {
            reading.faults().missing(field, absent, this);
        } else if (field.value() instanceof Value.Variable variable && variable.fallback() != null) {
            store(field, variable.fallback(), true);
        }
    }

    private void store(Field field, String value, boolean isFallback) {
        Entry.Outcome outcome = entry.set(field, value, isFallback, reading.budget());
        if (outcome == Entry.Outcome.CONFLICT) {
            reading.faults().conflict(field, value, this);
        } else if (outcome == Entry.Outcome.CLASH) {
            reading.faults().clash(field.value().span(), field.keys(), this);
        }
    }
}
