package dev.quintet.rasl.check;

import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.diagnostics.Span;
import dev.quintet.diagnostics.Wording;
import dev.quintet.rasl.syntax.Findings;
import dev.quintet.rasl.syntax.Item;
import dev.quintet.rasl.syntax.Value;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;

/** The group of each repeated element: the path of the list in the form data that it walks. */
public final class Groups {
    private static final String CODE = "rasl/ungrouped-array";

    private final IdentityHashMap<Item.Element, List<String>> groups = new IdentityHashMap<>();
    private final Findings errors = new Findings();

    /** A variable's path, or the group of an inner repeated element. */
    private record Use(Span span, List<String> path, boolean isGroup) {}

    public Groups(List<Item> items) {
        collect(items, new ArrayList<>());
    }

    /** Returns the keys of the group, or none if the element walks no list. */
    public List<String> of(Item.Element element) {
        return groups.getOrDefault(element, List.of());
    }

    List<Diagnostic> errors() {
        return errors.list();
    }

    private void collect(List<Item> items, List<Use> uses) {
        for (Item item : items) {
            if (item instanceof Item.Leaf leaf && leaf.value() instanceof Value.Variable variable) {
                uses.add(new Use(variable.pathSpan(), variable.path(), false));
            } else if (item instanceof Item.Element element && !element.repeated()) {
                collect(element.items(), uses);
            } else if (item instanceof Item.Element element) {
                List<Use> inside = new ArrayList<>();
                int errorsBefore = errors.errors();
                collect(element.items(), inside);
                List<String> group = inside.isEmpty() ? List.of() : group(element, inside, errorsBefore);
                if (!group.isEmpty()) {
                    groups.put(element, group);
                    uses.add(new Use(element.name().span(), group, true));
                }
            }
        }
    }

    private List<String> group(Item.Element element, List<Use> uses, int errorsBefore) {
        // With a faulty element inside, some paths are unknown, and so the length of this group is too.
        boolean allKnown = errors.errors() == errorsBefore;
        Use first = uses.get(0);
        int length = first.path().size();
        boolean several = false;
        for (Use use : uses) {
            length = Math.min(length, sharedKeys(first.path(), use.path()));
            several |= !use.path().equals(first.path());
            if (length == 0) {
                errors.add(nothingShared(element, first, use));
                return List.of();
            }
        }
        List<String> group = first.path().subList(0, several ? length : Math.max(1, length - 1));
        for (Use use : uses) {
            if (allKnown && use.isGroup() && use.path().size() <= group.size()) {
                errors.add(notNested(element, use));
            }
        }
        return List.copyOf(group);
    }

    private static int sharedKeys(List<String> a, List<String> b) {
        int count = 0;
        while (count < a.size() && count < b.size() && a.get(count).equals(b.get(count))) {
            count++;
        }
        return count;
    }

    private static Diagnostic nothingShared(Item.Element element, Use first, Use other) {
        String name = Wording.quote(element.name().text() + "[]");
        return Diagnostic.error(CODE, element.name().span(), name + " walks no one list: its paths share no first key")
                .withRelated(
                        first.span(),
                        "this is under " + Wording.quote(first.path().get(0)))
                .withRelated(
                        other.span(),
                        "this is under " + Wording.quote(other.path().get(0)))
                .withHint("start every path with that of the list, as in `row.id` and `row.name`");
    }

    private static Diagnostic notNested(Item.Element outer, Use inner) {
        String group = String.join(".", inner.path());
        String message = Wording.quote(inner.span().text() + "[]") + " walks " + Wording.quote(group)
                + ", as the repeated element around it does";
        return Diagnostic.error(CODE, inner.span(), message)
                .withRelated(outer.name().span(), "the outer one is here")
                .withHint("give the inner list a longer path, as in " + Wording.quote(group + ".part.id"));
    }
}
