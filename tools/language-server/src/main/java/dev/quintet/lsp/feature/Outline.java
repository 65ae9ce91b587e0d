package dev.quintet.lsp.feature;

import dev.quintet.diagnostics.Wording;
import dev.quintet.diagnostics.notation.Symbol;
import dev.quintet.lsp.project.Names;
import dev.quintet.lsp.project.Project;
import dev.quintet.lsp.text.Document;
import dev.quintet.lsp.text.Place;
import dev.quintet.lsp.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.SymbolInformation;
import org.jspecify.annotations.Nullable;

/** A file's declarations. */
public record Outline(Project project) {
    // Clients' JSON readers refuse much deeper nesting.
    private static final int DEEPEST = 50;

    /** Returns them as a tree, or in the protocol's older flat form. */
    public List<?> of(Document document, boolean nested) {
        Text file = document.text();
        List<DocumentSymbol> tree = project.namesOf(file)
                .map(names -> entries(names.outline(), names, file, 1))
                .orElse(List.of());
        if (nested) {
            return tree;
        }
        List<SymbolInformation> flat = new ArrayList<>();
        flatten(tree, null, file, flat);
        return flat;
    }

    private static List<DocumentSymbol> entries(List<Symbol> symbols, Names names, Text file, int depth) {
        List<DocumentSymbol> entries = new ArrayList<>();
        for (Symbol symbol : symbols) {
            List<DocumentSymbol> inner =
                    depth < DEEPEST ? entries(symbol.children(), names, file, depth + 1) : List.of();
            Optional<Place> name =
                    names.name(symbol.nameSpan()).filter(it -> it.text().isSameFile(file));
            if (name.isPresent()) {
                entries.add(entry(symbol, name.get(), names.place(symbol.span()).orElse(name.get()), inner));
            } else {
                entries.addAll(inner);
            }
        }
        return entries;
    }

    /** VS Code drops the whole outline over one blank name, or one name outside its declaration. */
    private static DocumentSymbol entry(Symbol symbol, Place name, Place declaration, List<DocumentSymbol> inner) {
        String label = Wording.shorten(symbol.name());
        Place whole = new Place(
                name.text(), Math.min(declaration.start(), name.start()), Math.max(declaration.end(), name.end()));
        return new DocumentSymbol(
                label.isBlank() ? "\"" + label + "\"" : label,
                Look.of(symbol.kind()).inOutline(),
                whole.range(),
                name.range(),
                Wording.shorten(symbol.detail().lines().findFirst().orElse("")),
                inner);
    }

    @SuppressWarnings("deprecation") // The only form that a client must understand.
    private static void flatten(
            List<DocumentSymbol> tree, @Nullable String container, Text file, List<SymbolInformation> flat) {
        for (DocumentSymbol entry : tree) {
            Location location = new Location(file.uri(), entry.getRange());
            flat.add(new SymbolInformation(entry.getName(), entry.getKind(), location, container));
            flatten(entry.getChildren(), entry.getName(), file, flat);
        }
    }
}
