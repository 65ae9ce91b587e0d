package dev.quintet.rado.notation;

import dev.quintet.diagnostics.DiagnosticException;
import dev.quintet.diagnostics.Span;
import dev.quintet.diagnostics.Workspace;
import dev.quintet.diagnostics.notation.Index;
import dev.quintet.diagnostics.notation.Symbol;
import dev.quintet.rado.names.Entity;
import dev.quintet.rado.names.Resolver;
import dev.quintet.rado.names.Universe;
import dev.quintet.rado.support.Findings;
import dev.quintet.rado.syntax.Heading;
import dev.quintet.rado.syntax.Name;
import dev.quintet.rado.syntax.SchemaFile;
import dev.quintet.rado.types.TypeCheck;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** What a schema declares and uses, as far as its names can be made out, whatever errors it has. */
final class RadoIndex implements Index {
    private final SchemaFile file;
    private final List<Symbol> outline;
    private final List<Reference> references;
    private final Optional<Completions> completions;

    /** Keeps the first meaning of each name. For a name in a template that is the one in the template's own text. */
    private static final class Uses implements Resolver.Listener {
        final Map<Span, Function<Symbols, Symbol>> targets = new LinkedHashMap<>();

        @Override
        public void used(Name name, Entity entity) {
            if (entity.span().isPlaced() && !entity.span().equals(name.span())) {
                targets.putIfAbsent(name.span(), symbols -> symbols.of(entity));
            }
        }

        @Override
        public void usedParameter(Name name, Heading.Parameter parameter) {
            targets.putIfAbsent(name.span(), symbols -> Symbols.of(parameter));
        }
    }

    private RadoIndex(
            SchemaFile file, List<Symbol> outline, List<Reference> references, Optional<Completions> completions) {
        this.file = file;
        this.outline = List.copyOf(outline);
        this.references = references;
        this.completions = completions;
    }

    static Index of(SchemaFile file, Workspace workspace) {
        Findings ignored = new Findings();
        Uses uses = new Uses();
        try {
            Universe universe = Universe.of(file, workspace, ignored, uses);
            Symbols symbols = new Symbols(TypeCheck.run(universe, ignored, workspace.limits()));
            Map<Span, String> details = new HashMap<>();
            universe.entities()
                    .forEach(it -> details.computeIfAbsent(
                            it.span(), span -> symbols.of(it).detail()));
            List<Reference> references = uses.targets.entrySet().stream()
                    .map(use -> new Reference(use.getKey(), use.getValue().apply(symbols)))
                    .sorted(Comparator.comparing(Reference::span, Findings::compare))
                    .toList();
            List<Symbol> outline =
                    Symbols.outline(file.statements(), name -> Optional.ofNullable(details.get(name.span())));
            return new RadoIndex(file, outline, references, Optional.of(new Completions(universe, symbols)));
        } catch (DiagnosticException pastALimit) {
            return new RadoIndex(
                    file, Symbols.outline(file.statements(), name -> Optional.empty()), List.of(), Optional.empty());
        }
    }

    @Override
    public List<Symbol> outline() {
        return outline;
    }

    @Override
    public List<Reference> references() {
        return references;
    }

    @Override
    public List<Symbol> completions(int offset, List<String> qualifier) {
        return completionsIn(file.source().span(offset, offset), qualifier);
    }

    @Override
    public List<Symbol> completionsIn(Span place, List<String> qualifier) {
        return completions.map(it -> it.at(place, qualifier)).orElse(List.of());
    }
}
