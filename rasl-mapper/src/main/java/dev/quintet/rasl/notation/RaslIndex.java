package dev.quintet.rasl.notation;

import dev.quintet.diagnostics.Span;
import dev.quintet.diagnostics.Wording;
import dev.quintet.diagnostics.notation.Index;
import dev.quintet.diagnostics.notation.Symbol;
import dev.quintet.rasl.check.Groups;
import dev.quintet.rasl.check.Recursions;
import dev.quintet.rasl.syntax.Definition;
import dev.quintet.rasl.syntax.Item;
import dev.quintet.rasl.syntax.Value;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Elements, attributes and texts as symbols. A path has no declaration, so its first use stands for one. */
final class RaslIndex implements Index {
    private final Groups groups;
    private final Recursions recursions;
    private final Map<List<String>, Symbol> variables = new LinkedHashMap<>();
    private final List<Reference> references = new ArrayList<>();
    private final List<Symbol> repeated = new ArrayList<>();
    private final List<Symbol> outline;

    RaslIndex(Definition definition) {
        this.groups = new Groups(definition.items());
        this.recursions = new Recursions(definition.items());
        this.outline = symbols(definition.items());
    }

    @Override
    public List<Symbol> outline() {
        return outline;
    }

    @Override
    public List<Reference> references() {
        return List.copyOf(references);
    }

    /** Offers the keys that follow the qualifier in some path, and the elements that a {@code ^} could name. */
    @Override
    public List<Symbol> completions(int offset, List<String> qualifier) {
        Map<String, Symbol> offers = new LinkedHashMap<>();
        int depth = qualifier.size();
        variables.forEach((path, use) -> {
            if (path.size() > depth && path.subList(0, depth).equals(qualifier)) {
                Symbol.Kind kind = path.size() == depth + 1 ? Symbol.Kind.VARIABLE : Symbol.Kind.OBJECT;
                String detail = "form data " + String.join(".", path.subList(0, depth + 1));
                offers.putIfAbsent(
                        path.get(depth), new Symbol(path.get(depth), kind, use.span(), use.span(), detail, List.of()));
            }
        });
        for (Symbol element : repeated) {
            if (depth == 0 && element.span().touches(offset)) {
                offers.putIfAbsent(element.name(), element);
            }
        }
        return List.copyOf(offers.values());
    }

    private List<Symbol> symbols(List<Item> items) {
        List<Symbol> symbols = new ArrayList<>();
        for (Item item : items) {
            if (item instanceof Item.Element element) {
                Symbol symbol = symbol(element, symbols(element.items()));
                symbols.add(symbol);
                if (element.repeated()) {
                    repeated.add(symbol);
                }
            } else if (item instanceof Item.Recursion recursion) {
                recursions
                        .targetOf(recursion)
                        .map(target -> new Reference(recursion.name().span(), symbol(target, List.of())))
                        .ifPresent(references::add);
            } else if (item instanceof Item.Attribute attribute) {
                String name = attribute.name().text();
                String detail = "attribute " + name + ": " + describe(attribute.value());
                symbols.add(new Symbol(
                        name,
                        Symbol.Kind.PROPERTY,
                        item.span(),
                        attribute.name().span(),
                        detail,
                        List.of()));
            }
            if (item instanceof Item.Leaf leaf && leaf.value() instanceof Value.Variable variable) {
                use(variable);
            }
        }
        return List.copyOf(symbols);
    }

    private Symbol symbol(Item.Element element, List<Symbol> children) {
        String name = element.name().text();
        StringBuilder detail = new StringBuilder("element ").append(name);
        if (element.repeated()) {
            List<String> group = groups.of(element);
            detail.append(group.isEmpty() ? ", any number of times" : ", once for each entry of ");
            detail.append(String.join(".", group));
        }
        if (element.items().size() == 1 && element.items().get(0) instanceof Item.Text text) {
            detail.append(": ").append(describe(text.value()));
        }
        Symbol.Kind kind = element.repeated() ? Symbol.Kind.ARRAY : Symbol.Kind.OBJECT;
        return new Symbol(name, kind, element.span(), element.name().span(), detail.toString(), children);
    }

    private void use(Value.Variable variable) {
        Span span = variable.pathSpan();
        String name = variable.dottedPath();
        Symbol first = variables.computeIfAbsent(
                variable.path(),
                path -> new Symbol(name, Symbol.Kind.VARIABLE, span, span, "form data " + name, List.of()));
        references.add(new Reference(span, first));
    }

    private static String describe(Value value) {
        if (value instanceof Value.Variable variable) {
            String fallback = variable.fallback();
            String ifUndefined = fallback == null ? "optional" : "by default " + Wording.quote(fallback);
            return "the value of " + variable.dottedPath() + ", " + (variable.mandatory() ? "mandatory" : ifUndefined);
        }
        return value instanceof Value.Constant constant ? "always " + Wording.quote(constant.text()) : "ignored";
    }
}
