package dev.quintet.sdl.syntax;

import dev.quintet.diagnostics.Source;
import dev.quintet.diagnostics.Span;
import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;

/**
 * A rule's sequences, as offsets into the source. A {@link Term} is made when it is asked for, since keeping them all
 * would take ten times the memory.
 */
final class Sequences extends AbstractList<List<Term>> implements RandomAccess {
    private final Source source;
    private final int[] bounds;
    private final int[] ends;

    /**
     * Takes the arrays over.
     *
     * @param bounds the start and the end of each term
     * @param ends for each sequence, the number of terms in it and in those before it
     */
    Sequences(Source source, int[] bounds, int[] ends) {
        this.source = source;
        this.bounds = bounds;
        this.ends = ends;
    }

    @Override
    public int size() {
        return ends.length;
    }

    @Override
    public List<Term> get(int sequence) {
        int end = ends[sequence];
        int first = sequence == 0 ? 0 : ends[sequence - 1];
        return new AbstractList<>() {
            @Override
            public int size() {
                return end - first;
            }

            @Override
            public Term get(int index) {
                return term(first + Objects.checkIndex(index, size()));
            }
        };
    }

    private Term term(int number) {
        Span span = source.span(bounds[2 * number], bounds[2 * number + 1]);
        char opening = source.text().charAt(span.start());
        return opening == '"' || opening == '\''
                ? new Term.Literal(span, source.text().substring(span.start() + 1, span.end() - 1))
                : new Term.Name(span, span.text());
    }
}
