package dev.quintet.preview.api;

import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.preview.document.Document;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A diagnostic, for the page. */
record Problem(
        String code,
        String severity,
        String message,
        Place place,
        List<Note> related,
        @Nullable String hint,
        @Nullable Note fix) {

    static final int MOST_SHOWN = 500;

    /** A related place with its message, or the place of a fix with the replacement. */
    record Note(Place place, String text) {}

    /** Returns the first few hundred, with errors before warnings. */
    static List<Problem> of(List<Diagnostic> diagnostics, Document document) {
        return diagnostics.stream()
                .sorted(Comparator.comparing(Diagnostic::severity))
                .limit(MOST_SHOWN)
                .map(it -> of(it, document))
                .toList();
    }

    private static Problem of(Diagnostic diagnostic, Document document) {
        return new Problem(
                diagnostic.code(),
                diagnostic.severity().label(),
                diagnostic.message(),
                Place.of(diagnostic.span(), document),
                diagnostic.related().stream()
                        .map(it -> new Note(Place.of(it.span(), document), it.message()))
                        .toList(),
                diagnostic.hint().orElse(null),
                diagnostic
                        .fix()
                        .map(it -> new Note(Place.of(it.span(), document), it.replacement()))
                        .orElse(null));
    }
}
