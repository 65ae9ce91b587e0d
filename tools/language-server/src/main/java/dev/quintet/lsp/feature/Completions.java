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
                .map(typed -> list(symbols(cursor, typed), typed))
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
        return !quoteAround(name).isEmpty();
    }

    /** Returns the quote that a name's declaration has at both ends, just inside its span or just outside, if any. */
    private static String quoteAround(Span name) {
        String text = name.source().text();
        for (int margin = 0; margin <= 1; margin++) {
            int first = name.start() - margin;
            int last = name.end() - 1 + margin;
            if (0 <= first
                    && first < last
                    && last < text.length()
                    && Syntax.isQuote(text.charAt(first))
                    && text.charAt(first) == text.charAt(last)) {
                return text.substring(first, first + 1);
            }
        }
        return "";
    }

    /** The editor filters a short list itself. A long one is cut down here, and asked for again at each key. */
    private static CompletionList list(Collection<Symbol> symbols, Typed typed) {
        Place word = typed.word();
        boolean tooMany = symbols.size() > MOST;
        String prefix = tooMany ? word.content() : "";
        Range range = word.range();
        return new CompletionList(
                tooMany,
                symbols.stream()
                        .filter(it -> it.name().regionMatches(true, 0, prefix, 0, prefix.length()))
                        .limit(MOST)
                        .map(it -> item(it, range, typed.quoted()))
                        .toList());
    }

    private static CompletionItem item(Symbol symbol, Range range, boolean inString) {
        String quote = inString ? "" : quoteAround(symbol.nameSpan());
        CompletionItem item = new CompletionItem(symbol.name());
        item.setKind(Look.of(symbol.kind()).inCompletions());
        item.setDetail(Wording.shorten(symbol.detail().lines().findFirst().orElse("")));
        item.setTextEdit(Either.forLeft(new TextEdit(range, quote + symbol.name() + quote)));
        return item;
    }
}
