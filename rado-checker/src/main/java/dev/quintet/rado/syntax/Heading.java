package dev.quintet.rado.syntax;

import dev.quintet.diagnostics.Span;
import dev.quintet.rado.program.Trigger;
import java.util.List;
import java.util.Optional;

/** What a declaration says between its name and its block. */
public sealed interface Heading {

    default List<Parameter> parameters() {
        return List.of();
    }

    record None() implements Heading {}

    /** A module or region whose statements are in another file. */
    record Include(String file, Span span) implements Heading {}

    record Typed(TypeSyntax type) implements Heading {}

    record Definition(List<Parameter> parameters, Optional<TypeSyntax> result, Term value) implements Heading {}

    record Event(Trigger.On on) implements Heading {}

    /** A template's kind is {@code REGION} or {@code NODE}. */
    record Template(List<Parameter> parameters, Kind kind) implements Heading {}

    record Instance(Term.Named template, List<Term> arguments) implements Heading {}

    record Parameter(Name name, Optional<TypeSyntax> type) {}
}
