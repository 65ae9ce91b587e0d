package dev.quintet.lsp.project;

import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.lsp.text.Place;
import java.util.List;
import java.util.Optional;

/** A diagnostic with its spans found in the editor's files. */
public record Finding(Diagnostic diagnostic, Place place, List<Remark> related, Optional<Remark> fix) {
    /** A related place with its message, or a place to mend with its replacement. */
    public record Remark(Place place, String text) {}

    /** What makes two findings in one file the same mistake. */
    record Key(int start, int end, String code, String message) {}

    static Finding of(Diagnostic diagnostic, Inputs inputs) {
        Place place = inputs.place(diagnostic.span())
                .or(() -> inputs.place(inputs.root().unplaced()))
                .orElseThrow();
        List<Remark> related = diagnostic.related().stream()
                .flatMap(it -> inputs.place(it.span()).map(at -> new Remark(at, it.message())).stream())
                .toList();
        Optional<Remark> fix =
                diagnostic.fix().flatMap(it -> inputs.place(it.span()).map(at -> new Remark(at, it.replacement())));
        return new Finding(diagnostic, place, related, fix);
    }

    Key key() {
        return new Key(place.start(), place.end(), diagnostic.code(), diagnostic.message());
    }
}
