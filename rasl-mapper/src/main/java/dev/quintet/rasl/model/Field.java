package dev.quintet.rasl.model;

import dev.quintet.diagnostics.Span;
import dev.quintet.diagnostics.Wording;
import dev.quintet.rasl.syntax.Value;
import java.util.List;

/**
 * An attribute, or with the empty name a text.
 *
 * @param span the whole item in the definition
 * @param keys a variable's path, counted from the entry of the nearest list around it
 * @param isParent whether other paths go on from this one, so that its own value lies under {@link #OWN}
 */
public record Field(String name, Span span, Value value, List<String> keys, boolean isParent) {
    /** The key of an object's own value, in form data and in JSON documents. */
    public static final String OWN = "";

    public boolean isMandatory() {
        return value instanceof Value.Constant || (value instanceof Value.Variable variable && variable.mandatory());
    }

    /** Returns "the attribute `id`" or "the text", for messages. */
    public String describe() {
        return name.isEmpty() ? "the text" : "the attribute " + Wording.quote(name);
    }
}
