package dev.quintet.rado.syntax;

import static dev.quintet.diagnostics.Wording.quote;

import dev.quintet.diagnostics.Span;
import java.util.List;
import java.util.stream.Collectors;

/** Names with dots between them, perhaps after {@code outer}. */
public record NamePath(Span span, boolean outer, List<Name> names) {
    static NamePath of(Name name) {
        return new NamePath(name.span(), false, List.of(name));
    }

    public Name first() {
        return names.get(0);
    }

    public Name last() {
        return names.get(names.size() - 1);
    }

    public boolean isSimple() {
        return !outer && names.size() == 1;
    }

    /** Returns the path as a message shows it. */
    public String quoted() {
        return quote(names.stream().map(Name::text).collect(Collectors.joining(".", outer ? "outer." : "", "")));
    }
}
