package dev.quintet.rasl.check;

import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.diagnostics.Span;
import dev.quintet.diagnostics.Wording;
import dev.quintet.rasl.syntax.Findings;
import dev.quintet.rasl.syntax.Item;
import dev.quintet.rasl.syntax.Name;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds two attributes or two elements of one name in a block, and two texts. */
public final class Duplicates {
    private static final String CODE = "rasl/duplicate";

    private Duplicates() {}

    static void check(List<Item> block, Findings errors) {
        Map<String, Span> attributes = new HashMap<>();
        Map<String, Span> elements = new HashMap<>();
        Span text = null;
        for (Item item : block) {
            if (item instanceof Item.Attribute attribute) {
                declare("an attribute", attribute.name(), attributes, errors);
            } else if (item instanceof Item.Element element) {
                declare("an element", element.name(), elements, errors);
                check(element.items(), errors);
            } else if (item instanceof Item.Recursion recursion) {
                declare("an element", recursion.name(), elements, errors);
            } else if (text == null) {
                text = item.span();
            } else {
                errors.add(second("a text", item.span(), text));
            }
        }
    }

    /** Makes the error for a pair that XML tells apart and JSON cannot. */
    public static Diagnostic inJson(String name, Span element, Span attribute) {
        String message = "in JSON, this element and an attribute would both be the member " + Wording.quote(name);
        return Diagnostic.error(CODE, element, message)
                .withRelated(attribute, "the attribute is here")
                .withHint("rename one of them, or use XML");
    }

    private static void declare(String kind, Name name, Map<String, Span> known, Findings errors) {
        Span first = known.putIfAbsent(name.text(), name.span());
        if (first != null) {
            errors.add(second(kind + " " + Wording.quote(name.text()), name.span(), first));
        }
    }

    private static Diagnostic second(String what, Span span, Span first) {
        return Diagnostic.error(CODE, span, "this block already has " + what).withRelated(first, "the first is here");
    }
}
