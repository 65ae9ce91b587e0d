package dev.quintet.lsp.project;

import dev.quintet.diagnostics.Workspace;
import dev.quintet.diagnostics.notation.Notation;
import dev.quintet.diagnostics.notation.Notations;
import dev.quintet.lsp.project.Ownership.Root;
import dev.quintet.lsp.text.Document;
import dev.quintet.lsp.text.Syntax;
import dev.quintet.lsp.text.Text;
import dev.quintet.lsp.text.Uris;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The open files, and all that notations say of them. */
public final class Project {
    private final Notations notations;
    private final Store store;
    private final Includers includers;
    private final Consumer<String> log;
    private final Map<String, Unit> units = new HashMap<>();
    private Set<String> lastRoots = Set.of();
    private Report lastReport = new Report();

    public Project(Notations notations, Workspace disk, Consumer<String> log) {
        this.notations = notations;
        this.store = new Store(disk);
        this.includers = new Includers(store, notations);
        this.log = log;
    }

    /** Sets the folders within which a file's includers are looked for. */
    public void setFolders(List<Path> folders) {
        includers.setFolders(folders);
    }

    public void open(String uri, @Nullable String languageId, int version, String content) {
        store.open(new Document(
                Text.of(uri, content),
                version,
                languageId,
                notations,
                store.disk().limits()));
    }

    public void close(Document document) {
        store.close(document);
        includers.forget();
    }

    public void diskChanged() {
        includers.forget();
    }

    public Collection<Document> documents() {
        return store.documents();
    }

    public Optional<Document> document(String uri) {
        return store.document(Uris.id(uri));
    }

    /**
     * Checks what has changed since the last time, and what depends on it.
     *
     * @param checkpoint runs before each file, and may throw to give the work up
     */
    public Report check(Runnable checkpoint) {
        List<Text> files = withIncluders(openTexts());
        List<Root> roots = Ownership.roots(candidates(files.stream()), files, checkpoint).stream()
                .filter(root -> openTexts().stream().anyMatch(root::owns))
                .toList();
        Report report = new Report();
        roots.forEach(root -> report.addAllOf(root.unit()));
        for (Text file : openTexts()) {
            List<Root> owners = roots.stream().filter(root -> root.owns(file)).toList();
            if (!owners.isEmpty()
                    && owners.stream().noneMatch(root -> root.unit().reads(file))) {
                // What was found in it while it had no includer says nothing now.
                Report earlier = lastRoots.contains(file.id()) ? new Report() : lastReport;
                Unit owner = owners.get(0).unit();
                report.addUnread(unit(file, owner.notation()), owner, earlier);
            }
        }
        lastRoots = roots.stream().map(root -> root.unit().root().id()).collect(Collectors.toSet());
        lastReport = report;
        forgetAllBut(files, roots);
        return report;
    }

    /** Returns an open file's tokens. */
    public Optional<Syntax> syntax(Text file) {
        return store.document(file.id()).flatMap(it -> alone(file).map(unit -> it.syntax(unit.notation())));
    }

    /** Returns the names of a file taken on its own. */
    public Optional<Names> namesOf(Text file) {
        return alone(file).map(Unit::names);
    }

    /** Returns the names of each root that includes a file, and then those of the file taken on its own. */
    public List<Names> namesAround(Text file) {
        return Stream.concat(ownersOf(file).stream(), alone(file).stream())
                .map(Unit::names)
                .toList();
    }

    private Optional<Unit> alone(Text file) {
        return notationOf(file)
                .or(() -> ownersOf(file).stream().map(Unit::notation).findFirst())
                .map(notation -> unit(file, notation));
    }

    /** Leaves the file itself unchecked, so that a question about it need not wait for that. */
    private List<Unit> ownersOf(Text file) {
        List<Text> files = withIncluders(
                Stream.concat(openTexts().stream(), Stream.of(file)).toList());
        Optional<Notation> notation = notationOf(file);
        Stream<Text> others = files.stream()
                .filter(it -> !it.isSameFile(file) && (notation.isEmpty() || notation.equals(notationOf(it))));
        return Ownership.roots(candidates(others), files, () -> {}).stream()
                .filter(root -> root.owns(file))
                .map(Root::unit)
                .toList();
    }

    private List<Text> openTexts() {
        return store.documents().stream().map(Document::text).toList();
    }

    private List<Text> withIncluders(List<Text> start) {
        Set<String> seen = new HashSet<>();
        List<Text> files = new ArrayList<>();
        start.stream().filter(it -> seen.add(it.id())).forEach(files::add);
        for (int i = 0; i < files.size(); i++) {
            includers.of(files.get(i)).stream().filter(it -> seen.add(it.id())).forEach(files::add);
        }
        return files;
    }

    /** Puts the last roots first, so that their parts need not be checked alone to learn what they are. */
    private List<Unit> candidates(Stream<Text> files) {
        return files.sorted(Comparator.comparing(it -> !lastRoots.contains(it.id())))
                .flatMap(file -> notationOf(file).map(notation -> unit(file, notation)).stream())
                .toList();
    }

    private Optional<Notation> notationOf(Text file) {
        return store.document(file.id()).map(Document::notation).orElseGet(() -> notations.forFileName(file.name()));
    }

    private Unit unit(Text file, Notation notation) {
        Unit unit = units.get(file.id());
        if (unit == null || !unit.root().equals(file) || !unit.notation().equals(notation)) {
            unit = new Unit(file, notation, store, log);
            units.put(file.id(), unit);
        }
        unit.refresh();
        return unit;
    }

    private void forgetAllBut(List<Text> files, List<Root> roots) {
        Set<String> needed = new HashSet<>();
        files.forEach(it -> needed.add(it.id()));
        roots.forEach(it -> needed.addAll(it.files()));
        units.keySet().retainAll(needed);
        store.retain(needed);
    }
}
