package dev.quintet.rado.support;

import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.diagnostics.Span;
import dev.quintet.diagnostics.Suggestions;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The diagnostics of one run. A mistake in a template is met again in each instance, and kept once. */
public final class Findings {
    private final Map<Key, Diagnostic> found = new LinkedHashMap<>();
    private final Suggestions suggestions = new Suggestions();
    private boolean hasErrors;

    private record Key(String code, Span span) {}

    public void add(Diagnostic diagnostic) {
        found.putIfAbsent(new Key(diagnostic.code(), diagnostic.span()), diagnostic);
        hasErrors |= diagnostic.isError();
    }

    public void addAll(List<Diagnostic> diagnostics) {
        diagnostics.forEach(this::add);
    }

    public void error(String code, Span span, String message) {
        add(Diagnostic.error(code, span, message));
    }

    /** Adds an error whose span is an unknown name, with the nearest known name as its hint. */
    public void addWithSuggestion(Diagnostic error, String name, Iterable<String> known) {
        if (!found.containsKey(new Key(error.code(), error.span()))) {
            add(suggestions.closest(name, known).map(error::suggesting).orElse(error));
        }
    }

    public boolean hasErrors() {
        return hasErrors;
    }

    /** Returns the diagnostics by file and place. */
    public List<Diagnostic> inOrder() {
        return found.values().stream()
                .sorted(Comparator.comparing(Diagnostic::span, Findings::compare))
                .toList();
    }

    /** Orders spans by file and place. */
    public static int compare(Span a, Span b) {
        int files = a.source().name().compareTo(b.source().name());
        return files != 0 ? files : Integer.compare(a.start(), b.start());
    }
}
