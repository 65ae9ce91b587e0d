package dev.quintet.rauzy.notation;

import dev.quintet.diagnostics.notation.Index;
import dev.quintet.diagnostics.notation.Symbol;
import dev.quintet.rauzy.model.Body;
import dev.quintet.rauzy.model.Linked;
import dev.quintet.rauzy.model.Part;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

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
        return linked.limits().onDeepStack(() -> outline(written(linked)));
    }

    @Override
    public List<Reference> references() {
        return new References(linked, symbols).all();
    }

    @Override
    public List<Symbol> completions(int offset, List<String> qualifier) {
        return new Completions(linked, symbols).at(offset);
    }

    /** Returns the outermost declarations of the file itself. */
    static Body written(Linked linked) {
        Part root = linked.root();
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
