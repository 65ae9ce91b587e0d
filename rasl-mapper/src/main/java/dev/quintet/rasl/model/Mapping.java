package dev.quintet.rasl.model;

import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.diagnostics.DiagnosticException;
import dev.quintet.diagnostics.Limits;
import dev.quintet.diagnostics.Result;
import dev.quintet.diagnostics.Source;
import dev.quintet.rasl.check.Checked;
import java.util.List;
import java.util.Optional;

/**
 * A definition made ready to run.
 *
 * @param elements every element by its number, the root first; a tree refers back to its element by number
 * @param mostAttributes the number of attributes of the element that has the most
 * @param namesRoot false if the root's name is only the default
 * @param data the form data that the whole definition speaks of
 * @param jsonClashes why the definition cannot be used with JSON, if it cannot
 */
public record Mapping(
        List<Element> elements,
        int mostAttributes,
        boolean namesRoot,
        Optional<String> command,
        Optional<String> doctype,
        Shape data,
        List<Diagnostic> jsonClashes) {

    public static Result<Mapping> compile(Source source, Limits limits) {
        return limits.onDeepStack(() -> Checked.from(source, limits).map(Compilation::of));
    }

    public Element root() {
        return elements.get(0);
    }

    public Element elementOf(Child child) {
        return elements.get(child.element());
    }

    public void requireFitForJson() {
        if (!jsonClashes.isEmpty()) {
            throw new DiagnosticException(jsonClashes);
        }
    }
}
