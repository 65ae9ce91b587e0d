package dev.quintet.rasl.notation;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.quintet.rasl.model.Field;
import dev.quintet.rasl.model.Shape;
import dev.quintet.rasl.run.Budget;
import java.util.Map;

/** Makes up form data that fits a definition. Each value is its key and its position, such as "name 2.1". */
final class SampleData {
    // Lists deeper than this get one entry and not two, so that the sample does not double with each level.
    private static final int DOUBLED_LEVELS = 2;

    private final Budget budget;

    /** Where a value lies: its key, the positions in the lists around it, and whether one of those is a tree's. */
    private record Place(String key, String position, int lists, boolean inTree) {
        Place member(String name) {
            return new Place(name, position, lists, inTree);
        }

        Place entry(int number, boolean ofTree) {
            return new Place(key, position + (lists == 0 ? " " : ".") + number, lists + 1, inTree || ofTree);
        }
    }

    private SampleData(Budget budget) {
        this.budget = budget;
    }

    static JsonNode of(Shape data, Budget budget) {
        return new SampleData(budget).object(data, new Place("", "", 0, false));
    }

    private JsonNode member(Shape shape, Place place) {
        // Where a path is used both ways, one object serves: a repeated element takes it as its one entry.
        if (!shape.isList() || shape.isSingle()) {
            return entry(shape, place);
        }
        boolean tree = shape.repeats().isPresent();
        int size = tree ? (place.inTree() ? 0 : 1) : (place.lists() < DOUBLED_LEVELS ? 2 : 1);
        budget.store(0);
        ArrayNode list = JsonNodeFactory.instance.arrayNode();
        for (int number = 1; number <= size; number++) {
            list.add(entry(shape.repeats().orElse(shape), place.entry(number, tree)));
        }
        return list;
    }

    private JsonNode entry(Shape shape, Place place) {
        return shape.isParent() ? object(shape, place) : value(place);
    }

    private JsonNode object(Shape shape, Place place) {
        budget.store(0);
        ObjectNode object = JsonNodeFactory.instance.objectNode();
        if (shape.isValue()) {
            object.set(Field.OWN, value(place));
        }
        for (Map.Entry<String, Shape> part : shape.parts().entrySet()) {
            object.set(part.getKey(), member(part.getValue(), place.member(part.getKey())));
        }
        return object;
    }

    private JsonNode value(Place place) {
        String text = place.key() + place.position();
        budget.store(text.length());
        return JsonNodeFactory.instance.textNode(text);
    }
}
