package dev.quintet.rasl.answer;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.quintet.rasl.model.Child;
import dev.quintet.rasl.model.Field;
import dev.quintet.rasl.run.Budget;
import dev.quintet.rasl.run.Trail;
import java.util.LinkedHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One entry of a list in the form data that is being built. The top object is the entry of a list of its own.
 *
 * @param object the entry itself, unless it is a plain value
 */
record Entry(ArrayNode list, int position, @Nullable ObjectNode object, Trail trail) {
    // Most objects in form data have a handful of keys, for which a map's default of 16 slots is mostly waste.
    private static final int SLOTS = 8;

    enum Outcome {
        STORED,
        /** The path already has another value. */
        CONFLICT,
        /** The definition uses the path, or one on the way to it, for a list too. */
        CLASH
    }

    /** A default, which gives way to a value that the answer has for the same path elsewhere. */
    private static final class Fallback extends TextNode {
        private static final long serialVersionUID = 1L;

        Fallback(String text) {
            super(text);
        }
    }

    static Entry top() {
        ObjectNode top = newObject();
        return new Entry(top.arrayNode().add(top), 0, top, Trail.TOP);
    }

    Outcome set(Field field, String text, boolean isFallback, Budget budget) {
        budget.store(text.length());
        TextNode value = isFallback ? new Fallback(text) : new TextNode(text);
        List<String> keys = field.keys();
        if (keys.isEmpty() && !field.isParent()) {
            JsonNode previous = list.get(position);
            if (previous.isNull() || previous instanceof Fallback) {
                list.set(position, value);
                return Outcome.STORED;
            }
            return compare(previous, value);
        }
        int last = field.isParent() ? keys.size() : keys.size() - 1;
        ObjectNode parent = objectAt(keys, last, budget);
        if (parent == null) {
            return Outcome.CLASH;
        }
        String key = field.isParent() ? Field.OWN : keys.get(last);
        JsonNode previous = parent.replace(key, value);
        if (previous == null || previous instanceof Fallback) {
            return Outcome.STORED;
        }
        parent.set(key, previous);
        return compare(previous, value);
    }

    /** Returns the list that a child walks, making it if need be, or null if something else is in its place. */
    @Nullable
    ArrayNode listOf(Child child, Budget budget) {
        int last = child.keys().size() - 1;
        ObjectNode parent = objectAt(child.keys(), last, budget);
        if (parent == null) {
            return null;
        }
        JsonNode present = parent.get(child.keys().get(last));
        if (present == null) {
            budget.store(0);
            return parent.putArray(child.keys().get(last));
        }
        return present instanceof ArrayNode inner ? inner : null;
    }

    /** Returns an entry of a child's list. Elements with one group share the entries, position by position. */
    Entry inner(Child child, ArrayNode entries, int index, Budget budget) {
        JsonNode node = entries.get(index);
        if (node == null) {
            budget.store(0);
            node = child.plainEntries() ? NullNode.getInstance() : newObject();
            entries.add(node);
        }
        return new Entry(entries, index, node instanceof ObjectNode it ? it : null, trail.entry(child.keys(), index));
    }

    private @Nullable ObjectNode objectAt(List<String> keys, int length, Budget budget) {
        budget.spend(length);
        ObjectNode at = object;
        for (int i = 0; i < length && at != null; i++) {
            JsonNode member = at.get(keys.get(i));
            if (member == null) {
                budget.store(0);
                member = newObject();
                at.replace(keys.get(i), member);
            }
            at = member instanceof ObjectNode it ? it : null;
        }
        return at;
    }

    private static ObjectNode newObject() {
        return new ObjectNode(JsonNodeFactory.instance, new LinkedHashMap<>(SLOTS));
    }

    private static Outcome compare(JsonNode previous, TextNode value) {
        if (!previous.isTextual()) {
            return Outcome.CLASH;
        }
        return value instanceof Fallback || previous.equals(value) ? Outcome.STORED : Outcome.CONFLICT;
    }
}
