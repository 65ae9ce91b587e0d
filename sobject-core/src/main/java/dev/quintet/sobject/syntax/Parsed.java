package dev.quintet.sobject.syntax;

import dev.quintet.sobject.SObject;
import dev.quintet.sobject.SString;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/**
 * An object whose surroundings are not yet known.
 *
 * @param value the object, as the general context has it
 * @param keyword its token, if it is a bare keyword
 * @param question its {@code ?}, if it is a conditional without parentheses
 */
record Parsed(
        SObject value, @Nullable Token keyword, @Nullable Token question) {
    Parsed(SObject value) {
        this(value, null, null);
    }

    /** Returns the object as the selection context has it. */
    SObject asSelector() {
        return keyword == null
                ? value
                : SString.of(keyword.getText()).withClass(value.className().orElse(null));
    }
}
