package dev.quintet.lsp.feature;

import dev.quintet.diagnostics.Span;
import dev.quintet.diagnostics.Wording;
import dev.quintet.diagnostics.notation.Symbol;
import dev.quintet.lsp.project.Names;
import dev.quintet.lsp.project.Project;
import dev.quintet.lsp.text.Place;
import dev.quintet.lsp.text.Syntax;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** The names that fit at the cursor. */
public record Completions(Project project) {
    private static final int MOST = 2000;

    public CompletionList at(Place cursor) {
        return project.syntax(cursor.text())
                .flatMap(syntax -> Typed.before(cursor, syntax.tokens()))
                .map(typed -> list(symbols(cursor, typed), typed.word()))
                .orElseGet(() -> new CompletionList(List.of()));
    }

    private Collection<Symbol> symbols(Place cursor, Typed typed) {
        Map<String, Symbol> byName = new LinkedHashMap<>();
        for (Names names : project.namesAround(cursor.text())) {
            names.completions(cursor, typed.qualifier()).stream()
                    .filter(it -> !typed.quoted() || isQuoted(it.nameSpan()))
                    .forEach(it -> byName.putIfAbsent(it.name(), it));
        }
        return byName.values();
    }

    /** A string is prose, unless the notation writes its names in strings. */
    private static boolean isQuoted(Span name) {
        String text = name.source().text();
        return (name.end() > name.start() && Syntax.isQuote(text.charAt(name.start())))
                || (name.start() > 0 && Syntax.isQuote(text.charAt(name.start() - 1)));
    }

    /** The editor filters a short list itself. A long one is cut down here, and asked for again at each key. */
    private static CompletionList list(Collection<Symbol> symbols, Place word) {
        boolean tooMany = symbols.size() > MOST;
        String prefix = tooMany ? word.content() : "";
        Range range = word.range();
        return new CompletionList(
                tooMany,
                symbols.stream()
                        .filter(it -> it.name().regionMatches(true, 0, prefix, 0, prefix.length()))
                        .limit(MOST)
                        .map(it -> item(it, range))
                        .toList());
    }

    private static CompletionItem item(Symbol symbol, Range range) {
        CompletionItem item = new CompletionItem(symbol.name());
        item.setKind(Look.of(symbol.kind()).inCompletions());
        item.setDetail(Wording.shorten(symbol.detail().lines().findFirst().orElse("")));
        item.setTextEdit(Either.forLeft(new TextEdit(range, symbol.name())));
        return item;
    }
}
