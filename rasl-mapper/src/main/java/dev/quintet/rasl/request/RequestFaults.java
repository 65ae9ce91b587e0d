package dev.quintet.rasl.request;

import com.fasterxml.jackson.databind.JsonNode;
import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.diagnostics.Span;
import dev.quintet.diagnostics.Wording;
import dev.quintet.rasl.json.FormData;
import dev.quintet.rasl.model.Child;
import dev.quintet.rasl.model.Element;
import dev.quintet.rasl.model.Field;
import dev.quintet.rasl.run.Budget;
import dev.quintet.rasl.run.Faults;
import dev.quintet.rasl.run.Trail;
import dev.quintet.rasl.syntax.Value;
import java.util.List;
import java.util.Optional;

/** Words what is wrong with form data. A fault points into the data where that has a text, and at the definition. */
final class RequestFaults {
    private final FormData data;
    private final Faults faults;

    RequestFaults(FormData data, Budget budget) {
        this.data = data;
        this.faults = new Faults(budget);
    }

    void missing(Value.Variable variable, List<String> keys, JsonNode scope, Trail trail) {
        int found = 0;
        JsonNode holder = scope;
        while (found < keys.size() && holder.hasNonNull(keys.get(found))) {
            holder = holder.get(keys.get(found++));
        }
        String hint = "give it one, or make it optional: " + Wording.quote("{" + variable.dottedPath() + ":?}");
        if (found == keys.size() && holder.isObject()) {
            hint = "an object keeps its own value under the key `\"\"`";
        } else if (found < keys.size()) {
            String key = keys.get(found);
            hint = faults.closest(key, holder::fieldNames)
                    .map(near -> "the data has the key " + Wording.quote(near) + ", but not " + Wording.quote(key))
                    .orElse(hint);
        }
        String message = "the form data has no value for " + trail.quote(keys);
        faults.add(fault(Faults.MISSING_VALUE, holder, message, variable.span(), "it is mandatory here")
                .withHint(hint));
    }

    void badCharacter(int character, Field field, JsonNode scope, Trail trail) {
        JsonNode node = scope;
        for (String key : field.keys()) {
            node = node.path(key);
        }
        node = node.isObject() ? node.path(Field.OWN) : node;
        String problem = " holds " + Wording.character(character) + ", which XML cannot hold";
        Span written = field.value().span();
        faults.add(
                field.value() instanceof Value.Variable && !Lookup.isUndefined(node)
                        ? fault(Faults.BAD_CHARACTER, node, trail.quote(field.keys()) + problem, written, "for this")
                        : Diagnostic.error(Faults.BAD_CHARACTER, written, "this" + problem));
    }

    void topIsNoObject(JsonNode top, Element root) {
        wrongShape(top, "the form data", "an object", root.span());
    }

    void noValue(JsonNode node, Field field, Trail trail) {
        wrongShape(node, trail.quote(field.keys()), "a value", field.value().span());
    }

    void noList(JsonNode node, Child child, Trail trail) {
        wrongShape(node, trail.quote(child.keys()), "a list of objects", child.span());
    }

    void badEntry(JsonNode entry, Child child, Trail trail) {
        wrongShape(entry, trail.quote(List.of()), child.plainEntries() ? "a value" : "an object", child.span());
    }

    void listOnTheWay(JsonNode list, List<String> keys, Span user, Trail trail) {
        wrongShape(list, trail.quote(keys), "an object", user);
    }

    void unevenColumns(Columns.Misfit misfit, Child child, Trail trail) {
        Trail table = trail.member(child.keys());
        JsonNode cells = misfit.column().cells();
        String message = table.quote(misfit.column().keys()) + " is "
                + (cells.isArray() ? "a list of " + cells.size() : kind(cells)) + ", but "
                + table.quote(misfit.first().keys()) + " is a list of "
                + misfit.first().cells().size();
        faults.add(fault(Faults.WRONG_SHAPE, cells, message, child.span(), "this takes one entry from each")
                .withHint("make the lists equally long, with `null` where a value is undefined"));
    }

    Optional<Span> placeOf(JsonNode node) {
        return data.places().apply(node);
    }

    void throwIfAny() {
        faults.throwIfAny();
    }

    private void wrongShape(JsonNode node, String what, String wanted, Span user) {
        String message = what + " is " + kind(node) + ", where " + wanted + " belongs";
        faults.add(fault(Faults.WRONG_SHAPE, node, message, user, "this needs " + wanted));
    }

    private Diagnostic fault(String code, JsonNode node, String message, Span definition, String part) {
        return placeOf(node)
                .map(place -> Diagnostic.error(code, place, message).withRelated(definition, part))
                .orElseGet(() -> Diagnostic.error(code, definition, message));
    }

    private static String kind(JsonNode node) {
        if (node.isContainerNode()) {
            return node.isArray() ? "a list" : "an object";
        }
        return Lookup.isUndefined(node) ? "null" : "a plain value";
    }
}
