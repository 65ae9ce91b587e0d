package dev.quintet.lsp.feature;

import dev.quintet.lsp.project.Names;
import dev.quintet.lsp.project.Names.Occurrence;
import dev.quintet.lsp.project.Project;
import dev.quintet.lsp.text.Place;
import dev.quintet.lsp.text.Text;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightKind;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;

/** What the name at the cursor is, where it is declared and where it is used. */
public record Navigation(Project project) {
    private static final Comparator<Place> READING_ORDER =
            Comparator.comparing((Place it) -> it.text().uri()).thenComparingInt(Place::start);

    /** Returns plain text, so that nothing in a user's names is taken for markup. */
    public Optional<Hover> hover(Place cursor) {
        return at(cursor).stream().findFirst().map(name -> {
            String detail = name.symbol().detail().isBlank()
                    ? name.symbol().name()
                    : name.symbol().detail();
            String elsewhere = name.declaration()
                    .filter(it -> !it.text().isSameFile(cursor.text()))
                    .map(it -> "\n\nDeclared in " + it.text().name() + ", line "
                            + (it.range().getStart().getLine() + 1))
                    .orElse("");
            return new Hover(
                    new MarkupContent(MarkupKind.PLAINTEXT, detail + elsewhere),
                    name.place().range());
        });
    }

    public List<Location> definitions(Place cursor) {
        return at(cursor).stream()
                .flatMap(it -> it.declaration().stream())
                .map(Place::location)
                .distinct()
                .toList();
    }

    /** Looks in every root that reads the declaration's file, not only in those that read the cursor's. */
    public List<Location> references(Place cursor, boolean withDeclaration) {
        List<Occurrence> wanted = at(cursor);
        Stream<Text> homes =
                wanted.stream().flatMap(it -> it.declaration().stream()).map(Place::text);
        return Stream.concat(Stream.of(cursor.text()), homes)
                .distinct()
                .flatMap(file -> like(wanted, file))
                .filter(it -> withDeclaration || !it.declares())
                .map(Occurrence::place)
                .sorted(READING_ORDER)
                .map(Place::location)
                .distinct()
                .toList();
    }

    public List<DocumentHighlight> highlights(Place cursor) {
        return like(at(cursor), cursor.text())
                .map(Occurrence::place)
                .filter(it -> it.text().isSameFile(cursor.text()))
                .sorted(READING_ORDER)
                .map(it -> new DocumentHighlight(it.range(), DocumentHighlightKind.Text))
                .distinct()
                .toList();
    }

    private Stream<Occurrence> like(List<Occurrence> wanted, Text file) {
        return project.namesAround(file).stream()
                .flatMap(names -> names.occurrences().stream())
                .filter(it -> wanted.stream().anyMatch(it::meansSameAs));
    }

    /** Returns each meaning of the name at the cursor. In a template or a shared file it may have several. */
    private List<Occurrence> at(Place cursor) {
        // A name that the cursor is on beats one that it is just after, and an inner name beats an outer one.
        Comparator<Place> nearest =
                Comparator.comparing((Place it) -> it.end() == cursor.start()).thenComparingInt(Place::length);
        for (Names names : project.namesAround(cursor.text())) {
            List<Occurrence> touched = names.occurrences().stream()
                    .filter(it -> it.place().touches(cursor))
                    .toList();
            Optional<Place> best = touched.stream().map(Occurrence::place).min(nearest);
            if (best.isPresent()) {
                return touched.stream()
                        .filter(it -> it.place().isSame(best.get()))
                        .toList();
            }
        }
        return List.of();
    }
}
