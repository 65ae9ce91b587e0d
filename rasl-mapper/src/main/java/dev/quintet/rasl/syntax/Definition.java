package dev.quintet.rasl.syntax;

import dev.quintet.diagnostics.Span;
import java.util.List;
import java.util.Optional;

/** A whole file. With a header, the only item is the root element. */
public record Definition(Span span, Optional<Header> header, List<Item> items) {
    public record Header(Optional<Name> command, Name doctype) {}

    /** Returns the root element, unless the definition leaves its name open and holds only its content. */
    public Optional<Item.Element> root() {
        return items.size() == 1 && items.get(0) instanceof Item.Element only && !only.repeated()
                ? Optional.of(only)
                : Optional.empty();
    }
}
