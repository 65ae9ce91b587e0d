package dev.quintet.lsp.project;

import dev.quintet.diagnostics.Source;
import dev.quintet.diagnostics.Span;
import dev.quintet.diagnostics.notation.Index;
import dev.quintet.diagnostics.notation.Symbol;
import dev.quintet.lsp.text.Place;
import dev.quintet.lsp.text.Text;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A notation's index, moved from the text that it was made of to the text that the user sees. */
public final class Names {
    /**
     * A name where it is declared or used.
     *
     * @param declaration the name in its declaration, which a built-in name does not have
     */
    public record Occurrence(Place place, Symbol symbol, Optional<Place> declaration) {
        public boolean declares() {
            return declaration.filter(place::isSame).isPresent();
        }

        public boolean meansSameAs(Occurrence other) {
            // A notation may point all its built-in names, or those that it makes up, at one place.
            return symbol.name().equals(other.symbol.name())
                    && (declaration.isPresent()
                            ? other.declaration
                                    .filter(declaration.get()::isSame)
                                    .isPresent()
                            : other.declaration.isEmpty());
        }
    }

    private final Index index;
    private final Inputs inputs;
    private @Nullable List<Occurrence> occurrences;

    Names(Optional<Index> index, Inputs inputs) {
        this.index = index.orElse(List::of);
        this.inputs = inputs;
    }

    public List<Symbol> outline() {
        return index.outline();
    }

    /** Returns where a span of the index is. */
    public Optional<Place> place(Span span) {
        return span.isPlaced() ? inputs.place(span) : Optional.empty();
    }

    /** Returns where a name is, unless only a stand-in has it. */
    public Optional<Place> name(Span span) {
        return place(span).filter(it -> it.content().equals(span.text()));
    }

    /** Returns the uses and then the declarations, in all the files that were read. */
    public List<Occurrence> occurrences() {
        if (occurrences == null) {
            List<Occurrence> all = new ArrayList<>();
            List<Index.Reference> references = index.references();
            references.forEach(it -> add(it.span(), it.target(), all));
            Set<Span> declared = new HashSet<>();
            declare(index.outline(), declared, all);
            declare(references.stream().map(Index.Reference::target).toList(), declared, all);
            occurrences = all;
        }
        return occurrences;
    }

    /** Returns the names that fit at a cursor in any of the files that were read. */
    public List<Symbol> completions(Place cursor, List<String> qualifier) {
        return inputs.standInFor(cursor.text()).stream()
                .flatMap(file -> completions(file.source(), file.offset(cursor.start()), qualifier).stream())
                .filter(it ->
                        place(it.nameSpan()).isEmpty() || name(it.nameSpan()).isPresent())
                .toList();
    }

    boolean reads(Text file) {
        return inputs.standInFor(file).isPresent();
    }

    boolean areCurrent() {
        return inputs.areCurrent();
    }

    private List<Symbol> completions(Source file, int offset, List<String> qualifier) {
        return file.equals(inputs.root())
                ? index.completions(offset, qualifier)
                : index.completionsIn(file.span(offset, offset), qualifier);
    }

    private void declare(List<Symbol> symbols, Set<Span> declared, List<Occurrence> all) {
        for (Symbol symbol : symbols) {
            if (declared.add(symbol.nameSpan())) {
                add(symbol.nameSpan(), symbol, all);
                declare(symbol.children(), declared, all);
            }
        }
    }

    private void add(Span span, Symbol symbol, List<Occurrence> all) {
        name(span)
                .filter(it -> it.length() > 0)
                .ifPresent(place -> all.add(new Occurrence(place, symbol, name(symbol.nameSpan()))));
    }
}
