package dev.quintet.rasl.request;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.quintet.diagnostics.Span;
import dev.quintet.rasl.model.Child;
import dev.quintet.rasl.model.Element;
import dev.quintet.rasl.model.Field;
import dev.quintet.rasl.run.Budget;
import dev.quintet.rasl.run.Trail;
import dev.quintet.rasl.syntax.Value;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds values and lists in the form data. */
final class Lookup {
    private static final JsonNode NOTHING = MissingNode.getInstance();
    private static final int MOST_PLAIN_DECIMALS = 100;

    private final RequestFaults faults;
    private final Budget budget;

    Lookup(RequestFaults faults, Budget budget) {
        this.faults = faults;
        this.budget = budget;
    }

    /** Returns what to write for a field, or null for nothing. */
    @Nullable
    String value(Field field, JsonNode scope, Trail trail) {
        budget.spend(1 + field.keys().size());
        if (!(field.value() instanceof Value.Variable variable)) {
            return field.value() instanceof Value.Constant constant ? constant.text() : null;
        }
        JsonNode node = find(scope, field.keys(), variable.span(), trail);
        if (node instanceof TextNode text) {
            return text.textValue();
        } else if (node == null) {
            return null;
        }
        if (node.isObject() && (field.isParent() || node.has(Field.OWN))) {
            node = node.path(Field.OWN);
        }
        if (isUndefined(node)) {
            if (variable.mandatory()) {
                faults.missing(variable, field.keys(), scope, trail);
            }
            return variable.fallback();
        } else if (node.isContainerNode()) {
            faults.noValue(node, field, trail);
            return null;
        }
        return text(node);
    }

    /** Returns the entries that a repeated element walks: a list, one object, or a node of size zero. */
    JsonNode entries(Child child, Element element, JsonNode scope, Trail trail) {
        budget.spend(child.keys().size());
        JsonNode node = find(scope, child.keys(), child.span(), trail);
        if (node == null || isUndefined(node)) {
            return NOTHING;
        } else if (node.isObject()) {
            Columns columns = new Columns(node, element.scope(), budget);
            if (!columns.areThere()) {
                return node;
            }
            columns.misfit().ifPresent(misfit -> faults.unevenColumns(misfit, child, trail));
            return columns.misfit().isPresent() ? NOTHING : columns.rows();
        } else if (node.isArray()) {
            return node;
        } else if (element.scope().isValue()) {
            return JsonNodeFactory.instance.arrayNode().add(node);
        }
        faults.noList(node, child, trail);
        return NOTHING;
    }

    static boolean fitsAsEntry(JsonNode entry, Element element) {
        return entry.isObject()
                || isUndefined(entry)
                || (!entry.isArray() && element.scope().isValue());
    }

    static boolean isUndefined(JsonNode node) {
        return node.isNull() || node.isMissingNode();
    }

    /** Returns the node at a path, or null after reporting a list on the way. A plain value has nothing under it. */
    private @Nullable JsonNode find(JsonNode scope, List<String> keys, Span user, Trail trail) {
        JsonNode node = scope;
        for (int i = 0; i < keys.size(); i++) {
            if (node instanceof ObjectNode object) {
                node = object.path(keys.get(i));
            } else if (node.isArray()) {
                faults.listOnTheWay(node, keys.subList(0, i), user, trail);
                return null;
            } else {
                return NOTHING;
            }
        }
        return node;
    }

    /** Spells 0.00000001 and 12345678.9 as one would type them, where Java has an exponent. */
    private static String text(JsonNode value) {
        String text = value.asText();
        if (!value.isFloatingPointNumber() || text.indexOf('E') < 0) {
            return text;
        }
        BigDecimal number = value.isBigDecimal() ? value.decimalValue() : new BigDecimal(text).stripTrailingZeros();
        int leastScale = value.isBigDecimal() ? 0 : -MOST_PLAIN_DECIMALS;
        return number.scale() >= leastScale && number.scale() <= MOST_PLAIN_DECIMALS ? number.toPlainString() : text;
    }
}
