package dev.quintet.diagnostics.notation;

import dev.quintet.diagnostics.Span;
import java.util.List;

/**
 * Something that a file declares. Its {@code nameSpan} identifies it.
 *
 * @param name what it is called, and what a completion inserts
 * @param kind which icon an editor gives it
 * @param span the whole declaration
 * @param nameSpan the name in the declaration, inside {@code span}
 * @param detail plain text to show on hover
 * @param children what is declared inside, for the outline
 */
public record Symbol(String name, Kind kind, Span span, Span nameSpan, String detail, List<Symbol> children) {
    /** Copies the list. */
    public Symbol {
        children = List.copyOf(children);
    }

    /** The kinds that editors know. A notation picks the nearest. */
    public enum Kind {
        /** A scope that groups declarations. */
        NAMESPACE,
        /** A pattern for instances. */
        CLASS,
        /** A single thing. */
        OBJECT,
        /** A list. */
        ARRAY,
        /** A keyed value or attribute. */
        PROPERTY,
        /** A variable. */
        VARIABLE,
        /** A function, rule or action. */
        FUNCTION,
        /** A trigger or relation. */
        EVENT,
        /** A type with named values. */
        ENUM,
        /** One value of such a type. */
        ENUM_MEMBER
    }
}
