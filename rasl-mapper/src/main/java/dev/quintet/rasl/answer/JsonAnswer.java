package dev.quintet.rasl.answer;

import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.quintet.diagnostics.Limits;
import dev.quintet.diagnostics.Source;
import dev.quintet.diagnostics.Span;
import dev.quintet.diagnostics.Wording;
import dev.quintet.rasl.json.JsonInput;
import dev.quintet.rasl.model.Child;
import dev.quintet.rasl.model.Element;
import dev.quintet.rasl.model.Field;
import dev.quintet.rasl.model.Mapping;
import dev.quintet.rasl.model.Names;
import dev.quintet.rasl.syntax.Value;
import dev.quintet.rasl.xml.XmlText;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Streams a JSON answer through {@link Visit}s. A member that is {@code null} counts as absent. */
public final class JsonAnswer {
    private final Mapping mapping;
    private final JsonInput input;
    private final AnswerFaults faults;
    private final Visit root;

    private JsonAnswer(Mapping mapping, Source source, JsonInput input) {
        this.mapping = mapping;
        this.input = input;
        this.faults = new AnswerFaults(source, input::offset, input.budget());
        this.root = Visit.root(
                new Visit.Reading(mapping, input.budget(), faults),
                mapping.namesRoot() ? mapping.root().name() : "{…}");
    }

    public static ObjectNode read(Mapping mapping, Source source, Limits limits) {
        mapping.requireFitForJson();
        JsonAnswer answer = JsonInput.read(source, limits, input -> new JsonAnswer(mapping, source, input).document());
        answer.faults.throwIfAny();
        return answer.root.form();
    }

    private JsonAnswer document() throws IOException {
        if (input.current() != JsonToken.START_OBJECT) {
            refuse("the answer", "an object", mapping.root().span());
        } else if (mapping.root().isIgnored()) {
            input.skip();
        } else {
            input.next();
            members(root);
        }
        return this;
    }

    /** Reads from an object's first key to its end. */
    private void members(Visit visit) throws IOException {
        Element element = visit.element();
        for (; input.current() != JsonToken.END_OBJECT; input.next()) {
            String key = input.text();
            int attribute = element.attributeNames().positionOf(key);
            int child = element.childNames().positionOf(key);
            boolean isText = key.equals(Field.OWN);
            if (attribute == Names.ABSENT && child == Names.ABSENT && !isText) {
                faults.unknown("member", key, visit);
                input.next();
                input.skip();
            } else if (input.next() != JsonToken.VALUE_NULL) {
                if (attribute != Names.ABSENT) {
                    visit.attribute(key, value(element.attributes().get(attribute), visit));
                } else if (child != Names.ABSENT) {
                    children(element.children().get(child), visit);
                } else {
                    text(visit);
                }
            }
        }
        visit.end();
    }

    /** Takes one element in place of a list too, as programs that convert XML to JSON write it. */
    private void children(Child child, Visit parent) throws IOException {
        if (!child.isRepeated() || input.current() != JsonToken.START_ARRAY) {
            element(parent.child(child.name(), input.offset()));
            return;
        }
        while (input.next() != JsonToken.END_ARRAY) {
            element(parent.child(child.name(), input.offset()));
        }
    }

    private void element(@Nullable Visit visit) throws IOException {
        if (visit == null) {
            input.skip();
        } else if (input.current() == JsonToken.VALUE_NULL) {
            // To pass over this entry of a list would move those after it to other positions.
            visit.endUndefined();
        } else if (input.current() == JsonToken.START_OBJECT) {
            object(visit);
        } else if (input.current() == JsonToken.START_ARRAY && !visit.element().isTextOnly()) {
            refuse(AnswerFaults.describe(visit), "an object", visit.element().span());
        } else {
            text(visit);
            visit.end();
        }
    }

    private void object(Visit visit) throws IOException {
        input.next();
        boolean startsWithText =
                input.current() == JsonToken.FIELD_NAME && input.text().equals(Field.OWN);
        if (startsWithText || !visit.element().isTextOnly()) {
            members(visit);
            return;
        }
        faults.objectForText(visit);
        while (input.current() != JsonToken.END_OBJECT) {
            input.skip();
            input.next();
        }
    }

    private void text(Visit visit) throws IOException {
        Field field = visit.element().text();
        if (field != null) {
            visit.text(field, value(field, visit));
        } else if (input.current().isStructStart() || !XmlText.isBlank(input.text())) {
            faults.unknownText(visit);
            input.skip();
        }
    }

    private @Nullable String value(Field field, Visit visit) throws IOException {
        if (!input.current().isStructStart()) {
            return input.text();
        } else if (field.value() instanceof Value.Ignored) {
            input.skip();
        } else {
            refuse(AnswerFaults.describe(field, visit), "a value", field.span());
        }
        return null;
    }

    private void refuse(String what, String wanted, Span definition) throws IOException {
        String found = switch (input.current()) {
            case START_OBJECT -> "an object";
            case START_ARRAY -> "a list";
            default -> Wording.quote(input.text());
        };
        faults.wrongShape(faults.here(), what, found, wanted, definition);
        input.skip();
    }
}
