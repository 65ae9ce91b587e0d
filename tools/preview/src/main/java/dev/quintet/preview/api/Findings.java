package dev.quintet.preview.api;

import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.preview.document.Document;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What checking a document found. The counts include the problems that are not listed.
 *
 * @param names absent if the text is too broken or too long to have them
 */
record Findings(
        List<Problem> problems,
        long errors,
        long warnings,
        @Nullable Names names) {

    static Findings of(Document document) {
        List<Diagnostic> all = document.notation().check(document.whole(), document.workspace());
        long errors = all.stream().filter(Diagnostic::isError).count();
        Names names = document.source().text().length() > Syntax.LONGEST_TEXT
                ? null
                : Names.of(document).orElse(null);
        return new Findings(Problem.of(all, document), errors, all.size() - errors, names);
    }
}
