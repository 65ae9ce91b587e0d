package dev.quintet.rauzy.notation;

import dev.quintet.diagnostics.Source;
import dev.quintet.diagnostics.Span;
import dev.quintet.diagnostics.notation.Index.Reference;
import dev.quintet.diagnostics.notation.Symbol;
import dev.quintet.rauzy.model.Body;
import dev.quintet.rauzy.model.Link;
import dev.quintet.rauzy.model.Linked;
import dev.quintet.rauzy.model.Part;
import dev.quintet.rauzy.syntax.Name;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Collects the uses of classes and objects, in a model and in its library. */
final class References {
    private final Linked linked;
    private final Symbols symbols;
    private final Map<Part, Symbol> objects = new HashMap<>();
    private final Map<Link, Symbol> relationClasses = new HashMap<>();
    private final List<Reference> found = new ArrayList<>();

    References(Linked linked, Symbols symbols) {
        this.linked = linked;
        this.symbols = symbols;
    }

    List<Reference> all() {
        Part root = linked.root();
        if (root != null) {
            addLibrary(root);
            addBase(root);
        }
        add(linked.classes());
        linked.bodies().forEach(this::add);
        return List.copyOf(found);
    }

    private void add(Body body) {
        body.parts().forEach(this::addBase);
        for (Link link : body.links()) {
            Name name = link.syntax().base();
            Link base = name == null ? null : linked.relationClasses().get(name.text());
            if (name != null && base != null) {
                found.add(new Reference(name.inner(), relationClasses.computeIfAbsent(base, symbols::of)));
            }
            link.from().forEach(this::addEnd);
            link.to().forEach(this::addEnd);
        }
    }

    private void addLibrary(Part root) {
        Name path = root.syntax().library();
        Source file = linked.librarySource();
        if (path != null && file != null) {
            Span top = file.span(0, 0);
            Symbol library = new Symbol(path.text(), Symbol.Kind.NAMESPACE, top, top, "library " + file, List.of());
            found.add(new Reference(path.inner(), library));
        }
    }

    /** Goes by the name, since the classes of a ring are not linked, and that is when one wants to follow them. */
    private void addBase(Part part) {
        Name name = part.syntax().base();
        Part base = name == null ? null : linked.objectClasses().get(name.text());
        if (name != null && base != null) {
            add(name.inner(), base);
        }
    }

    /** Each name in a path is a use of its own, unless JSON escapes hide where the names part. */
    private void addEnd(Link.End end) {
        Span span = end.written().inner();
        String text = end.written().text();
        if (text.equals(end.route().target().name()) || !text.equals(span.text())) {
            add(span, end.route().target());
            return;
        }
        int start = 0;
        for (Part step : end.route().steps()) {
            int slash = text.indexOf('/', start);
            int stop = slash < 0 ? text.length() : slash;
            add(span.source().span(span.start() + start, span.start() + stop), step);
            start = stop + 1;
        }
    }

    private void add(Span use, Part target) {
        found.add(new Reference(use, objects.computeIfAbsent(target, it -> symbols.of(it, List.of()))));
    }
}
