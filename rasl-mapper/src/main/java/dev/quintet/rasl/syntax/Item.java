package dev.quintet.rasl.syntax;

import dev.quintet.diagnostics.Span;
import java.util.List;

/** One part of a block. */
public sealed interface Item {
    Span span();

    /** An item that holds a value. */
    sealed interface Leaf extends Item {
        Value value();
    }

    record Element(Span span, Name name, boolean repeated, List<Item> items) implements Item {}

    record Recursion(Span span, Name name) implements Item {}

    record Attribute(Span span, Name name, Value value) implements Leaf {}

    record Text(Span span, Value value) implements Leaf {}
}
