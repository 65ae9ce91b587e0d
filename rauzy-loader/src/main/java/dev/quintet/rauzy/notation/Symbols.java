package dev.quintet.rauzy.notation;

import dev.quintet.diagnostics.Wording;
import dev.quintet.diagnostics.notation.Symbol;
import dev.quintet.rauzy.model.Layer;
import dev.quintet.rauzy.model.Link;
import dev.quintet.rauzy.model.Linked;
import dev.quintet.rauzy.model.Part;
import dev.quintet.rauzy.model.Traits;
import dev.quintet.rauzy.syntax.Declaration;
import dev.quintet.rauzy.syntax.Name;
import dev.quintet.rauzy.syntax.PropertySyntax;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Makes the symbols of objects, relations and classes, with their hover text. */
final class Symbols {
    private static final int MOST_PROPERTIES_SHOWN = 12;

    private final Linked linked;

    Symbols(Linked linked) {
        this.linked = linked;
    }

    Symbol of(Part part, List<Symbol> children) {
        boolean isClass = part.equals(linked.objectClasses().get(part.name()));
        StringBuilder detail = heading(isClass ? "class " : "object ", part.syntax());
        addProperties(detail, part.traits());
        return symbol(part.syntax(), isClass ? Symbol.Kind.CLASS : Symbol.Kind.OBJECT, detail, children);
    }

    Symbol of(Link link) {
        boolean isClass = link.equals(linked.relationClasses().get(link.name()));
        StringBuilder detail = heading(isClass ? "relation class " : "relation ", link.syntax());
        detail.append(link.isDirectional() ? ", directional" : ", not directional");
        addProperties(detail, link.traits());
        return symbol(link.syntax(), isClass ? Symbol.Kind.CLASS : Symbol.Kind.EVENT, detail, List.of());
    }

    private static StringBuilder heading(String kind, Declaration declaration) {
        StringBuilder heading = new StringBuilder(kind)
                .append(Wording.shorten(declaration.name().text()));
        Name base = declaration.base();
        return base == null ? heading : heading.append(" extends ").append(Wording.shorten(base.text()));
    }

    /** Looks at only the first few, own before inherited, since every symbol of a long chain of classes gets this. */
    private static void addProperties(StringBuilder detail, Traits traits) {
        Set<String> shown = new HashSet<>();
        int seen = 0;
        for (Layer<PropertySyntax> layer = traits.properties(); layer != null; layer = layer.base()) {
            for (PropertySyntax property : layer.own()) {
                if (++seen > MOST_PROPERTIES_SHOWN) {
                    detail.append("\n…");
                    return;
                }
                if (shown.add(property.key())) {
                    String origin = layer.className();
                    detail.append('\n').append(Wording.shorten(property.key()));
                    detail.append(" = ").append(Wording.shorten(property.value()));
                    detail.append(origin == null ? "" : " (from " + Wording.shorten(origin) + ")");
                }
            }
        }
    }

    private static Symbol symbol(Declaration syntax, Symbol.Kind kind, StringBuilder detail, List<Symbol> children) {
        Name name = syntax.name();
        return new Symbol(
                name.text(), kind, name.span().to(syntax.json().span()), name.inner(), detail.toString(), children);
    }
}
