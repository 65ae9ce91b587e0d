package dev.quintet.lsp.project;

import dev.quintet.diagnostics.Source;
import dev.quintet.diagnostics.Span;
import dev.quintet.diagnostics.Workspace;
import dev.quintet.lsp.text.Place;
import dev.quintet.lsp.text.StandIn;
import dev.quintet.lsp.text.Text;
import dev.quintet.lsp.text.Uris;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The files that one run of a notation read. They tell where its spans are, and whether its result still holds. */
final class Inputs {
    private final Store store;
    private final Function<Text, StandIn> prepare;
    private final StandIn root;
    private final Map<String, StandIn> byId = new LinkedHashMap<>();
    private final Map<Source, StandIn> bySource = new HashMap<>();
    private final Map<Path, Optional<Text>> asked = new HashMap<>();

    Inputs(Text root, Store store, Function<Text, StandIn> prepare) {
        this.store = store;
        this.prepare = prepare;
        this.root = add(root);
    }

    Source root() {
        return root.source();
    }

    Workspace workspace() {
        return store.disk().withLoader(this::load);
    }

    /** Returns the root and the files that it led to. */
    List<Text> files() {
        return byId.values().stream().map(StandIn::actual).toList();
    }

    Optional<StandIn> standInFor(Text file) {
        return Optional.ofNullable(byId.get(file.id()));
    }

    /** Tells whether each file that was asked for is as it was, or is still missing. */
    boolean areCurrent() {
        return asked.entrySet().stream().allMatch(it -> store.find(it.getKey()).equals(it.getValue()));
    }

    /** Returns where a span is, unless it is in no file, as that of a built-in name. */
    Optional<Place> place(Span span) {
        return Optional.ofNullable(bySource.get(span.source()))
                .or(() -> span.source().path().map(Uris::id).map(byId::get))
                .map(it -> it.place(span));
    }

    private Source load(Path path) throws IOException {
        asked.put(path, Optional.empty()); // and stays so if reading throws
        Text text = store.read(path);
        asked.put(path, Optional.of(text));
        return add(text).source();
    }

    private StandIn add(Text text) {
        StandIn standIn = byId.computeIfAbsent(text.id(), unused -> prepare.apply(text));
        bySource.put(standIn.source(), standIn);
        return standIn;
    }
}
