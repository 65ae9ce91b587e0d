package dev.quintet.preview.document;

import dev.quintet.diagnostics.Limits;
import dev.quintet.diagnostics.Source;
import dev.quintet.diagnostics.notation.Notation;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A file's content in the form that the page can show.
 *
 * @param isText false if the text does not stand for the bytes, and so should not be edited
 * @param notice what the user should know about that form
 */
record Saved(Source source, boolean isText, @Nullable String notice) {
    static Saved of(Source file, Notation notation, Limits limits) {
        if (file.sizeProblem(limits).isPresent()) {
            return new Saved(file, false, "the file is too large to open");
        }
        if (file.problem().isEmpty() && file.text().chars().noneMatch(Saved::isBinary)) {
            return new Saved(file, true, null);
        }
        // A notation with a binary form parses that by way of its text form.
        Optional<Source> textForm = notation.parse(file, limits)
                .tree()
                .map(tree -> tree.span().source())
                .filter(parsed -> !parsed.equals(file));
        if (textForm.isPresent()) {
            Source text = withText(file, textForm.get().text());
            return new Saved(text, true, "the file is binary, and this is its text form");
        }
        return file.problem().isEmpty()
                ? new Saved(file, true, null)
                : new Saved(file, false, "the file does not read as text, so it cannot be edited here");
    }

    /** Returns a source that stands for the same file. */
    static Source withText(Source file, String text) {
        return file.path().map(it -> Source.of(it, text)).orElseGet(() -> Source.of(file.name(), text));
    }

    private static boolean isBinary(int c) {
        return Character.isISOControl(c) && !Character.isWhitespace(c);
    }
}
