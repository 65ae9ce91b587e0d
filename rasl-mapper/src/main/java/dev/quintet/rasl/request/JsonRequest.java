package dev.quintet.rasl.request;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.quintet.rasl.json.JsonText;
import dev.quintet.rasl.model.Child;
import dev.quintet.rasl.model.Element;
import dev.quintet.rasl.model.Field;
import dev.quintet.rasl.model.Mapping;
import dev.quintet.rasl.run.Budget;
import java.util.ArrayDeque;
import java.util.Deque;

/** Writes a request as JSON. It builds a tree first, since only an element's end shows whether it is a plain value. */
public final class JsonRequest implements RequestWriter {
    private static final int ALL_WRITTEN = -1;

    private final Budget budget;
    private final Deque<ObjectNode> open = new ArrayDeque<>();

    public JsonRequest(Mapping mapping, Budget budget) {
        mapping.requireFitForJson();
        this.budget = budget;
        open.push(JsonNodeFactory.instance.objectNode());
    }

    @Override
    public void start(Child child) {
        open.push(JsonNodeFactory.instance.objectNode());
    }

    @Override
    public int attribute(String name, String value) {
        budget.store(value.length());
        open.element().put(name, value);
        return ALL_WRITTEN;
    }

    @Override
    public int text(Element element, String value) {
        return attribute(Field.OWN, value);
    }

    @Override
    public void end(Child child) {
        JsonNode ended = open.pop();
        if (ended.size() == 1 && ended.has(Field.OWN)) {
            ended = ended.get(Field.OWN);
        } else {
            budget.store(0);
        }
        ObjectNode parent = open.element();
        if (!child.isRepeated()) {
            parent.set(child.name(), ended);
        } else if (parent.get(child.name()) instanceof ArrayNode list) {
            list.add(ended);
        } else {
            budget.store(0);
            parent.putArray(child.name()).add(ended);
        }
    }

    @Override
    public String finish() {
        return JsonText.of(open.pop(), budget);
    }
}
