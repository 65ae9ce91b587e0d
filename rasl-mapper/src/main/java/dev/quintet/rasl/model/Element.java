package dev.quintet.rasl.model;

import dev.quintet.diagnostics.Span;
import dev.quintet.rasl.syntax.Value;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one element holds.
 *
 * @param span its name in the definition
 * @param scope the form data that it draws on: its own entries if it walks a list, else those of an element around it
 * @param omissible whether it has a variable or a {@code ?} at any depth, so that a request drops it when it is empty
 * @param mandatory whether an answer that leaves it out lacks something
 */
public record Element(
        String name,
        Span span,
        List<Field> attributes,
        Names attributeNames,
        @Nullable Field text,
        List<Child> children,
        Names childNames,
        Shape scope,
        boolean omissible,
        boolean mandatory) {

    /** Tells whether a text is all that it has, so that in JSON it is a plain value. */
    public boolean isTextOnly() {
        return text != null && attributes.isEmpty() && children.isEmpty();
    }

    /** Tells whether it is {@code name {?}}, which takes anything. */
    public boolean isIgnored() {
        return text != null && text.value() instanceof Value.Ignored && isTextOnly();
    }
}
