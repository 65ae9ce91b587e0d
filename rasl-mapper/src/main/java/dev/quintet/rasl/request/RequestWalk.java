package dev.quintet.rasl.request;

import com.fasterxml.jackson.databind.JsonNode;
import dev.quintet.rasl.json.FormData;
import dev.quintet.rasl.model.Child;
import dev.quintet.rasl.model.Element;
import dev.quintet.rasl.model.Field;
import dev.quintet.rasl.model.Mapping;
import dev.quintet.rasl.run.Budget;
import dev.quintet.rasl.run.Trail;
import java.util.ArrayList;
import java.util.List;

/**
 * Walks a definition and the form data side by side. An element that may be left out is started only when something
 * turns up to go in it, so a writer never has to take anything back.
 */
public final class RequestWalk {
    private final Mapping mapping;
    private final RequestWriter writer;
    private final Budget budget;
    private final RequestFaults faults;
    private final Lookup lookup;

    // The elements around the walk, below the root and outermost first, and how many of them the writer knows of.
    private final List<Child> entered = new ArrayList<>();
    private int started;

    private RequestWalk(Mapping mapping, FormData data, RequestWriter writer, Budget budget) {
        this.mapping = mapping;
        this.writer = writer;
        this.budget = budget;
        this.faults = new RequestFaults(data, budget);
        this.lookup = new Lookup(faults, budget);
    }

    public static String build(Mapping mapping, FormData data, RequestWriter writer, Budget budget) {
        RequestWalk walk = new RequestWalk(mapping, data, writer, budget);
        if (data.tree().isObject()) {
            walk.content(mapping.root(), data.tree(), Trail.TOP);
        } else {
            walk.faults.topIsNoObject(data.tree(), mapping.root());
        }
        walk.faults.throwIfAny();
        return writer.finish();
    }

    private void content(Element element, JsonNode scope, Trail trail) {
        List<Field> attributes = element.attributes();
        for (int i = 0; i < attributes.size(); i++) {
            write(element, attributes.get(i), scope, trail);
        }
        if (element.text() != null) {
            write(element, element.text(), scope, trail);
        }
        List<Child> children = element.children();
        for (int i = 0; i < children.size(); i++) {
            Child child = children.get(i);
            budget.spend(1);
            if (child.walksList()) {
                repeat(child, scope, trail);
            } else if (!child.isRepeated()) {
                element(child, scope, trail);
            }
        }
    }

    private void write(Element element, Field field, JsonNode scope, Trail trail) {
        String value = lookup.value(field, scope, trail);
        if (value == null) {
            return;
        }
        startEntered();
        int refused = field.name().isEmpty() ? writer.text(element, value) : writer.attribute(field.name(), value);
        if (refused >= 0) {
            faults.badCharacter(refused, field, scope, trail);
        }
    }

    private void repeat(Child child, JsonNode scope, Trail trail) {
        Element element = mapping.elementOf(child);
        JsonNode entries = lookup.entries(child, element, scope, trail);
        if (entries.isObject()) {
            element(child, entries, trail.member(child.keys()));
            return;
        }
        for (int i = 0; i < entries.size(); i++) {
            JsonNode entry = entries.get(i);
            Trail inner = trail.entry(child.keys(), i);
            if (Lookup.fitsAsEntry(entry, element)) {
                element(child, entry, inner);
            } else {
                faults.badEntry(entry, child, inner);
            }
        }
    }

    private void element(Child child, JsonNode scope, Trail trail) {
        Element element = mapping.elementOf(child);
        entered.add(child);
        if (budget.isTooDeep(entered.size())) {
            throw budget.tooDeep(faults.placeOf(scope).orElse(child.span()));
        }
        if (!element.omissible()) {
            startEntered();
        }
        content(element, scope, trail);
        if (started == entered.size()) {
            writer.end(child);
            started--;
        }
        entered.remove(entered.size() - 1);
    }

    private void startEntered() {
        while (started < entered.size()) {
            writer.start(entered.get(started++));
        }
    }
}
