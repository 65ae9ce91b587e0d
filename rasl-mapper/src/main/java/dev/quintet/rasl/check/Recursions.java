package dev.quintet.rasl.check;

import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.diagnostics.Suggestions;
import dev.quintet.diagnostics.Wording;
import dev.quintet.rasl.syntax.Findings;
import dev.quintet.rasl.syntax.Item;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The element that each {@code ^name[]} stands for: the nearest repeated one of that name around it. */
public final class Recursions {
    private final IdentityHashMap<Item.Recursion, Item.Element> targets = new IdentityHashMap<>();
    private final Map<String, Item.Element> enclosing = new HashMap<>();
    private final Findings errors = new Findings();
    private final Suggestions suggestions = new Suggestions();

    public Recursions(List<Item> items) {
        resolve(items);
    }

    public Optional<Item.Element> targetOf(Item.Recursion recursion) {
        return Optional.ofNullable(targets.get(recursion));
    }

    List<Diagnostic> errors() {
        return errors.list();
    }

    private void resolve(List<Item> items) {
        for (Item item : items) {
            if (item instanceof Item.Recursion recursion) {
                resolve(recursion);
            } else if (item instanceof Item.Element element && element.repeated()) {
                Item.Element hidden = enclosing.put(element.name().text(), element);
                resolve(element.items());
                enclosing.compute(element.name().text(), (name, inner) -> hidden);
            } else if (item instanceof Item.Element element) {
                resolve(element.items());
            }
        }
    }

    private void resolve(Item.Recursion recursion) {
        String name = recursion.name().text();
        Item.Element target = enclosing.get(name);
        if (target != null) {
            targets.put(recursion, target);
            return;
        }
        Diagnostic error = Diagnostic.error(
                "rasl/undefined-element",
                recursion.name().span(),
                "no repeated element " + Wording.quote(name) + " encloses this");
        errors.add(suggestions
                .closest(name, enclosing.keySet())
                .map(error::suggesting)
                .orElse(error.withHint("it can only stand inside " + Wording.quote(name + "[] { … }"))));
    }
}
