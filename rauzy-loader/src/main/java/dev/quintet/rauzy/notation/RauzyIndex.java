package dev.quintet.rauzy.notation;

import dev.quintet.diagnostics.Span;
import dev.quintet.diagnostics.notation.Index;
import dev.quintet.diagnostics.notation.Symbol;
import dev.quintet.rauzy.model.Body;
import dev.quintet.rauzy.model.Linked;
import dev.quintet.rauzy.model.Part;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a model or a library declares and uses. It has whatever could be linked, so errors leave most of it. */
final class RauzyIndex implements Index {
    private final Linked linked;
    private final Symbols symbols;

    RauzyIndex(Linked linked) {
        this.linked = linked;
        this.symbols = new Symbols(linked);
    }

    @Override
    public List<Symbol> outline() {
        return linked.limits().onDeepStack(() -> outline(outermost(linked, linked.root())));
    }

    @Override
    public List<Reference> references() {
        return new References(linked, symbols).all();
    }

    @Override
    public List<Symbol> completions(int offset, List<String> qualifier) {
        return new Completions(linked, symbols, offset, qualifier).in(linked.root());
    }

    @Override
    public List<Symbol> completionsIn(Span place, List<String> qualifier) {
        return place.source().equals(linked.librarySource())
                ? new Completions(linked, symbols, place.start(), qualifier).in(null)
                : List.of();
    }

    /** Returns the outermost declarations of a model's file, or of the library's if there is no root. */
    static Body outermost(Linked linked, @Nullable Part root) {
        return root == null ? linked.classes() : written(root);
    }

    /** Returns what is written inside an object, which leaves out what comes from its class. */
    static Body written(Part part) {
        return part.syntax().hasMembers() ? part.body() : Body.EMPTY;
    }

    private List<Symbol> outline(Body body) {
        List<Symbol> outline = new ArrayList<>();
        for (Part part : body.parts()) {
            outline.add(symbols.of(part, outline(written(part))));
        }
        body.links().forEach(link -> outline.add(symbols.of(link)));
        outline.removeIf(symbol -> symbol.name().isEmpty());
        outline.sort(Comparator.comparingInt(symbol -> symbol.span().start()));
        return outline;
    }
}
