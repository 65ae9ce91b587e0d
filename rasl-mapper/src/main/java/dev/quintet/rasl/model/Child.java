package dev.quintet.rasl.model;

import dev.quintet.diagnostics.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The place of an element in its parent.
 *
 * @param span its name in the definition
 * @param element its number in the {@link Mapping}
 * @param keys the path of the list that it walks, counted from the entry of the nearest list around it
 * @param plainEntries whether the entries of that list are values and not objects
 * @param soleVariable its text, if it is {@code name {{x}}} and so comes once and has nothing else
 */
public record Child(
        String name,
        Span span,
        int element,
        Occurs occurs,
        List<String> keys,
        boolean plainEntries,
        @Nullable Field soleVariable) {
    public enum Occurs {
        ONCE,
        /** Once for each entry of its group. */
        PER_ENTRY,
        /** Once for each entry of the list that {@code ^name[]} nests. */
        PER_NESTED_ENTRY,
        /** Repeated without a group: never in a request, and any number of times in an answer. */
        UNBOUND
    }

    public boolean isRepeated() {
        return occurs != Occurs.ONCE;
    }

    public boolean walksList() {
        return occurs == Occurs.PER_ENTRY || occurs == Occurs.PER_NESTED_ENTRY;
    }
}
