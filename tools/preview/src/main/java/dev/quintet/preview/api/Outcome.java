package dev.quintet.preview.api;

import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.diagnostics.Result;
import dev.quintet.diagnostics.notation.Demo;
import dev.quintet.preview.document.Document;
import dev.quintet.preview.picture.FlatDiagram;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a document's demo showed, or the errors that stopped it. */
record Outcome(List<View> views, List<Problem> problems) {
    /** A result may be 64 Mi characters long, and a browser would take minutes to show that. */
    static final int LONGEST_VIEW = 200_000;

    /**
     * A {@link Demo.View}.
     *
     * @param kind text, page or picture
     * @param omitted how many characters were cut off the text
     */
    record View(
            String kind,
            String title,
            String text,
            int omitted,
            @Nullable FlatDiagram diagram) {}

    static Outcome of(Document document, Map<String, String> inputs) {
        Result<List<Demo.View>> result = document.notation()
                .demo()
                .map(demo -> demo.run(document.whole(), document.workspace(), inputs))
                .orElseGet(() -> Result.of(List.of()));
        // The document's own warnings are listed with its problems already.
        List<Diagnostic> news = result.diagnostics().stream()
                .filter(it -> it.isError() || !document.holds(it.span()))
                .toList();
        return new Outcome(
                result.value().orElse(List.of()).stream().map(Outcome::view).toList(), Problem.of(news, document));
    }

    private static View view(Demo.View view) {
        if (view instanceof Demo.Picture picture) {
            return new View("picture", view.title(), "", 0, FlatDiagram.of(picture.diagram()));
        }
        return view instanceof Demo.Page page
                ? clipped("page", view.title(), page.html())
                : clipped("text", view.title(), ((Demo.Text) view).text());
    }

    private static View clipped(String kind, String title, String text) {
        int end = Math.min(text.length(), LONGEST_VIEW);
        if (end < text.length() && Character.isLowSurrogate(text.charAt(end))) {
            end--;
        }
        return new View(kind, title, text.substring(0, end), text.length() - end, null);
    }
}
