package dev.quintet.rado.syntax;

import dev.quintet.diagnostics.Span;
import java.util.List;

/** A type as it is written. */
public sealed interface TypeSyntax {
    Span span();

    /** The name of an enum. */
    record Named(Span span, Term.Named name) implements TypeSyntax {}

    /** Any other type. The last part of a function is its result. */
    record Built(Span span, Form form, List<TypeSyntax> parts) implements TypeSyntax {}

    enum Form {
        INT,
        NUM,
        BOOL,
        ACTION,
        NODE,
        NEVER,
        LIST,
        REFERENCE,
        TUPLE,
        FUNCTION
    }
}
