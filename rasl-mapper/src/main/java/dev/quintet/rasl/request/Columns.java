package dev.quintet.rasl.request;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.quintet.rasl.model.Field;
import dev.quintet.rasl.model.Shape;
import dev.quintet.rasl.run.Budget;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An object at a group, seen as a table whose members are its columns. Only the keys that the repeated element uses
 * count, so the object may hold other things too.
 */
final class Columns {
    private final Budget budget;
    private final List<Column> columns = new ArrayList<>();
    private @Nullable Column model;

    /** A member that the element uses, which in a well-made table is a list. */
    record Column(List<String> keys, JsonNode cells) {}

    /** A column that is no list, or not as long as the first. */
    record Misfit(Column column, Column first) {}

    Columns(JsonNode object, Shape entry, Budget budget) {
        this.budget = budget;
        collect(object, entry, List.of());
    }

    /** Tells whether there is a list where one entry would have none. If not, the object is that one entry. */
    boolean areThere() {
        return model != null;
    }

    Optional<Misfit> misfit() {
        return Optional.ofNullable(model)
                .flatMap(first -> columns.stream()
                        .filter(it -> !it.cells().isArray() || it.cells().size() != height())
                        .findFirst()
                        .map(it -> new Misfit(it, first)));
    }

    /** Returns the table as a list of entries, each of which is made when it is asked for. */
    ArrayNode rows() {
        return new ArrayNode(JsonNodeFactory.instance, new AbstractList<JsonNode>() {
            @Override
            public JsonNode get(int position) {
                return row(position);
            }

            @Override
            public int size() {
                return height();
            }
        });
    }

    private JsonNode row(int position) {
        ObjectNode row = JsonNodeFactory.instance.objectNode();
        for (Column column : columns) {
            int last = column.keys().size() - 1;
            budget.spend(last + 1);
            ObjectNode parent = row;
            for (String key : column.keys().subList(0, last)) {
                parent = parent.withObjectProperty(key);
            }
            parent.set(column.keys().get(last), column.cells().get(position));
        }
        return row;
    }

    private int height() {
        return model == null ? 0 : model.cells().size();
    }

    private void collect(JsonNode object, Shape shape, List<String> keys) {
        if (shape.isValue()) {
            add(object.path(Field.OWN), false, keys, Field.OWN);
        }
        for (Map.Entry<String, Shape> part : shape.parts().entrySet()) {
            budget.spend(1 + keys.size());
            JsonNode member = object.path(part.getKey());
            boolean innerList = part.getValue().isList();
            if (member.isObject() && !innerList) {
                collect(member, part.getValue(), plus(keys, part.getKey()));
                if (!part.getValue().isParent() && !member.has(Field.OWN)) {
                    add(member, false, keys, part.getKey());
                }
            } else {
                add(member, innerList, keys, part.getKey());
            }
        }
    }

    private void add(JsonNode member, boolean innerList, List<String> keys, String key) {
        if (!Lookup.isUndefined(member)) {
            Column column = new Column(plus(keys, key), member);
            columns.add(column);
            if (model == null && member.isArray() && !innerList) {
                model = column;
            }
        }
    }

    private static List<String> plus(List<String> keys, String key) {
        List<String> longer = new ArrayList<>(keys);
        longer.add(key);
        return longer;
    }
}
