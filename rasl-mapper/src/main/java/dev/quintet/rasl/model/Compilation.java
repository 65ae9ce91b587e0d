package dev.quintet.rasl.model;

import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.rasl.check.Checked;
import dev.quintet.rasl.check.Duplicates;
import dev.quintet.rasl.model.Child.Occurs;
import dev.quintet.rasl.syntax.Definition;
import dev.quintet.rasl.syntax.Item;
import dev.quintet.rasl.syntax.Name;
import dev.quintet.rasl.syntax.Value;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Turns a checked definition into a {@link Mapping}, so that no name or group is worked out while mapping. */
final class Compilation {
    private static final String DEFAULT_ROOT = "request";

    private final Checked checked;
    private final Survey survey;
    private final IdentityHashMap<Item.Element, Integer> numbers = new IdentityHashMap<>();
    private final List<@Nullable Element> elements = new ArrayList<>();
    private final List<Diagnostic> jsonClashes = new ArrayList<>();

    /** The entries of the nearest list around an item, or the whole form data. */
    private record Scope(Shape shape, int groupLength) {}

    private Compilation(Checked checked) {
        this.checked = checked;
        this.survey = new Survey(checked);
    }

    static Mapping of(Checked checked) {
        return new Compilation(checked).mapping();
    }

    private Mapping mapping() {
        Definition definition = checked.definition();
        Name unnamed = new Name(definition.span(), DEFAULT_ROOT);
        element(
                definition.root().orElse(new Item.Element(definition.span(), unnamed, false, definition.items())),
                new Scope(new Shape(), 0));
        List<Element> all = elements.stream().map(Objects::requireNonNull).toList();
        return new Mapping(
                all,
                all.stream()
                        .mapToInt(element -> element.attributes().size())
                        .max()
                        .orElseThrow(),
                definition.root().isPresent(),
                definition.header().flatMap(Definition.Header::command).map(Name::text),
                definition.header().map(header -> header.doctype().text()),
                survey.data(),
                List.copyOf(jsonClashes));
    }

    private int element(Item.Element written, Scope scope) {
        int number = elements.size();
        numbers.put(written, number);
        elements.add(null); // holds the number, which a tree inside needs before the element is complete

        List<Field> attributes = new ArrayList<>();
        List<Child> children = new ArrayList<>();
        Field text = null;
        boolean omissible = false;
        boolean mandatory = false;
        for (Item item : written.items()) {
            if (item instanceof Item.Leaf leaf) {
                Field field = field(leaf, scope);
                omissible |= !(field.value() instanceof Value.Constant);
                mandatory |= field.isMandatory();
                if (leaf instanceof Item.Attribute) {
                    attributes.add(field);
                } else {
                    text = field;
                }
            } else if (item instanceof Item.Element inner) {
                Child child = child(inner, scope);
                Element compiled = Objects.requireNonNull(elements.get(child.element()));
                omissible |= compiled.omissible();
                mandatory |= compiled.mandatory() && !child.isRepeated();
                children.add(child);
            } else if (item instanceof Item.Recursion recursion) {
                Child child = child(recursion, scope);
                omissible |= child.walksList();
                children.add(child);
            }
        }
        Element element = new Element(
                written.name().text(),
                written.name().span(),
                Survey.frozen(attributes),
                Names.of(attributes.stream().map(Field::name).toList()),
                text,
                Survey.frozen(children),
                Names.of(children.stream().map(Child::name).toList()),
                scope.shape(),
                omissible,
                mandatory);
        elements.set(number, element);
        noteJsonClashes(element);
        return number;
    }

    private Field field(Item.Leaf leaf, Scope scope) {
        String name =
                leaf instanceof Item.Attribute attribute ? attribute.name().text() : Field.OWN;
        if (!(leaf.value() instanceof Value.Variable variable)) {
            return new Field(name, leaf.span(), leaf.value(), Survey.frozen(List.of()), false);
        }
        List<String> keys = Survey.after(scope.groupLength(), variable.path());
        scope.shape().addValue(keys);
        return new Field(name, leaf.span(), variable, keys, survey.endOf(leaf).isParent());
    }

    private Child child(Item.Element element, Scope scope) {
        Name name = element.name();
        List<String> group = checked.groups().of(element);
        if (group.isEmpty()) {
            Occurs occurs = element.repeated() ? Occurs.UNBOUND : Occurs.ONCE;
            int number = element(element, scope);
            Field variable = element.repeated() ? null : soleVariable(Objects.requireNonNull(elements.get(number)));
            return new Child(name.text(), name.span(), number, occurs, group, false, variable);
        }
        List<String> keys = Survey.after(scope.groupLength(), group);
        scope.shape().addList(keys);
        int number = element(element, new Scope(new Shape(), group.size()));
        boolean plain = !survey.endOf(element).isParent();
        return new Child(name.text(), name.span(), number, Occurs.PER_ENTRY, keys, plain, null);
    }

    private Child child(Item.Recursion recursion, Scope scope) {
        Item.Element target = checked.recursions().targetOf(recursion).orElseThrow();
        List<String> keys = Survey.nestedList(checked.groups().of(target));
        if (!keys.isEmpty()) {
            scope.shape().addList(keys);
        }
        Name name = recursion.name();
        Occurs occurs = keys.isEmpty() ? Occurs.UNBOUND : Occurs.PER_NESTED_ENTRY;
        return new Child(
                name.text(), name.span(), Objects.requireNonNull(numbers.get(target)), occurs, keys, false, null);
    }

    private static @Nullable Field soleVariable(Element element) {
        Field text = element.text();
        return text != null && text.value() instanceof Value.Variable && element.isTextOnly() ? text : null;
    }

    private void noteJsonClashes(Element element) {
        for (Child child : element.children()) {
            int attribute = element.attributeNames().positionOf(child.name());
            if (attribute != Names.ABSENT) {
                jsonClashes.add(Duplicates.inJson(
                        child.name(),
                        child.span(),
                        element.attributes().get(attribute).span()));
            }
        }
    }
}
