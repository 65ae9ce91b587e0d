package dev.quintet.preview.api;

import dev.quintet.diagnostics.Span;
import dev.quintet.diagnostics.notation.Index;
import dev.quintet.diagnostics.notation.Symbol;
import dev.quintet.preview.document.Document;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A document's index, for the page.
 *
 * @param outline the declarations, with their {@link Symbol.Kind}
 * @param definitions what the mentions refer to
 * @param mentions each name in the text, where it is declared or used, in order
 */
record Names(Rows outline, List<Definition> definitions, List<Mention> mentions) {
    record Definition(Symbol.Kind kind, String detail, Place place) {}

    record Mention(int from, int to, int definition) {}

    static Optional<Names> of(Document document) {
        Optional<Index> own = document.notation().index(document.source(), document.workspace());
        Optional<Index> whole = document.whole().equals(document.source())
                ? own
                : document.notation().index(document.whole(), document.workspace());
        return own.map(index -> of(index.outline(), whole.orElse(index).references(), document));
    }

    private static Names of(List<Symbol> outline, List<Index.Reference> references, Document document) {
        Names names = new Names(new Rows(), new ArrayList<>(), new ArrayList<>());
        Map<Span, Integer> numbers = new HashMap<>();
        Rows.<Symbol>walk(outline, Symbol::children, (symbol, depth) -> {
            if (document.holds(symbol.span())) {
                int from = document.shownOffset(symbol.span().start());
                int to = document.shownOffset(symbol.span().end());
                names.outline.add(symbol.name(), symbol.kind().name(), depth, from, to);
                names.mention(symbol.nameSpan(), symbol, numbers, document);
            }
        });
        references.forEach(use -> names.mention(use.span(), use.target(), numbers, document));
        names.mentions.sort(Comparator.comparingInt(Mention::from));
        return names;
    }

    private void mention(Span name, Symbol target, Map<Span, Integer> numbers, Document document) {
        if (document.holds(name)) {
            int number = numbers.computeIfAbsent(target.nameSpan(), declared -> {
                definitions.add(new Definition(target.kind(), target.detail(), Place.of(declared, document)));
                return definitions.size() - 1;
            });
            mentions.add(new Mention(document.shownOffset(name.start()), document.shownOffset(name.end()), number));
        }
    }
}
