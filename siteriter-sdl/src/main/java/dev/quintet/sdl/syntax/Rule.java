package dev.quintet.sdl.syntax;

import dev.quintet.diagnostics.Span;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** One rule as written. It has at least one sequence, which may be empty. */
public record Rule(
        Span span, boolean secondaryStart, Term.Name name, Optional<Term.Name> selector, List<List<Term>> sequences) {
    public Stream<Term> terms() {
        return sequences.stream().flatMap(List::stream);
    }

    /** Returns the names in all sequences, in order. */
    public Stream<Term.Name> uses() {
        return terms().filter(Term.Name.class::isInstance).map(Term.Name.class::cast);
    }
}
