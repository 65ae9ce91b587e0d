package dev.quintet.rasl.model;

import dev.quintet.rasl.check.Checked;
import dev.quintet.rasl.syntax.Item;
import dev.quintet.rasl.syntax.Value;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;

/** Gathers every path into one {@link Shape}, since how a value is stored depends on the paths beside it. */
final class Survey {
    private final Checked checked;
    private final Shape data = new Shape();
    private final IdentityHashMap<Item, Shape> ends = new IdentityHashMap<>();

    Survey(Checked checked) {
        this.checked = checked;
        survey(checked.definition().items(), data, 0);
    }

    Shape data() {
        return data;
    }

    /** Returns where the path of a variable or the group of a repeated element ends. */
    Shape endOf(Item item) {
        return Objects.requireNonNull(ends.get(item));
    }

    /** Returns the keys of a path that follow those of the group around it. */
    static List<String> after(int groupLength, List<String> path) {
        return frozen(path.subList(groupLength, path.size()));
    }

    /** {@link List#copyOf} picks a class by size, and the mapping loops are faster when they meet only one. */
    static <T> List<T> frozen(List<T> list) {
        return list.stream().toList();
    }

    /** Returns the path from an entry to the list that a tree nests in it: the last key of the tree's group. */
    static List<String> nestedList(List<String> group) {
        return group.isEmpty() ? group : after(group.size() - 1, group);
    }

    private void survey(List<Item> items, Shape scope, int groupLength) {
        for (Item item : items) {
            if (item instanceof Item.Leaf leaf && leaf.value() instanceof Value.Variable variable) {
                ends.put(item, scope.addValue(after(groupLength, variable.path())));
            } else if (item instanceof Item.Element element) {
                List<String> group = checked.groups().of(element);
                if (group.isEmpty()) {
                    survey(element.items(), scope, groupLength);
                } else {
                    ends.put(item, scope.addList(after(groupLength, group)));
                    survey(element.items(), endOf(item), group.size());
                }
            } else if (item instanceof Item.Recursion recursion) {
                Item.Element target = checked.recursions().targetOf(recursion).orElseThrow();
                List<String> keys = nestedList(checked.groups().of(target));
                if (!keys.isEmpty()) {
                    scope.addList(keys).repeat(endOf(target));
                }
            }
        }
    }
}
