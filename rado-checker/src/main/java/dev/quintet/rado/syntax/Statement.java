package dev.quintet.rado.syntax;

import static dev.quintet.diagnostics.Wording.quote;

import dev.quintet.diagnostics.Span;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** One statement of a file or block. */
public sealed interface Statement {
    Span span();

    /**
     * Declares a name. The body of an action or trigger holds its perform as a property, and that of an enum its
     * values as declarations.
     *
     * @param name one name, except in a replacement
     * @param label the name for people, if one is written
     */
    record Declaration(
            Span span,
            Kind kind,
            List<Tag> tags,
            NamePath name,
            Optional<String> label,
            Heading heading,
            List<Statement> body)
            implements Statement {}

    /** An {@code else if} is an {@code else} that holds one conditional. */
    record Conditional(
            Span span, List<Tag> tags, Term condition, List<Statement> then, Optional<List<Statement>> otherwise)
            implements Statement {}

    /** An override of a declaration. The body of a {@code replace} is the new declaration. */
    record Change(Span span, Verb verb, Kind kind, NamePath target, List<Statement> body) implements Statement {
        /** Returns the span from the keyword to the target. */
        public Span head() {
            return span.source().span(span.start(), target.span().end());
        }
    }

    /** A property, or an override of one. A path after the keyword is a {@link Term.Named}. */
    record Property(Span span, Verb verb, Keyword key, Optional<Term> value) implements Statement {}

    record Exclusion(Span span, List<Tag> tags) implements Statement {}

    record Tag(boolean negated, NamePath path) {}

    enum Verb {
        ADD,
        REPLACE,
        MODIFY,
        DELETE;

        public String keyword() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** The properties, named after their keywords. */
    enum Keyword {
        START,
        CONFIG,
        RANDOM,
        DEFAULT,
        FIX,
        DISALLOW,
        NOINHERIT,
        IGNORE,
        BEFORE,
        AFTER,
        /** What an action or trigger does, with {@code do} or {@code sub}. */
        DO;

        public String quoted() {
            return quote(name().toLowerCase(Locale.ROOT));
        }

        /** Tells whether a path follows, so that an entity may have several of this property. */
        public boolean takesPath() {
            return EnumSet.range(DISALLOW, AFTER).contains(this);
        }
    }
}
