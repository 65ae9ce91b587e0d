package dev.quintet.rauzy.notation;

import dev.quintet.diagnostics.notation.Symbol;
import dev.quintet.rauzy.model.Body;
import dev.quintet.rauzy.model.Link;
import dev.quintet.rauzy.model.Linked;
import dev.quintet.rauzy.model.Part;
import dev.quintet.rauzy.syntax.Declaration;
import dev.quintet.rauzy.syntax.Json;
import dev.quintet.rauzy.syntax.Key;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Offers classes for {@code extends}, and descendants for {@code from} and {@code to}. Between members it offers all
 * that the declaration could use, since the member being typed may not be in the indexed text yet.
 */
final class Completions {
    private final Linked linked;
    private final Symbols symbols;

    Completions(Linked linked, Symbols symbols) {
        this.linked = linked;
        this.symbols = symbols;
    }

    List<Symbol> at(int offset) {
        Optional<Part> object = Optional.ofNullable(linked.root());
        Body body = RauzyIndex.written(linked);
        for (Optional<Part> inner = partAt(body, offset); inner.isPresent(); inner = partAt(body, offset)) {
            object = inner;
            body = RauzyIndex.written(inner.get());
        }
        for (Link link : body.links()) {
            if (covers(link.syntax(), offset)) {
                return inRelation(link, object.map(Part::body).orElse(Body.EMPTY), offset);
            }
        }
        return object.filter(it -> mayBeIn(it.syntax(), offset, Key.EXTENDS, Key.OBJECTS))
                .map(it -> linked.classes().parts().stream()
                        .filter(candidate -> !candidate.equals(it))
                        .map(candidate -> symbols.of(candidate, List.of()))
                        .toList())
                .orElse(List.of());
    }

    private List<Symbol> inRelation(Link link, Body holder, int offset) {
        List<Symbol> offered = new ArrayList<>();
        if (mayBeIn(link.syntax(), offset, Key.EXTENDS)) {
            linked.classes().links().stream()
                    .filter(candidate -> !candidate.equals(link))
                    .forEach(candidate -> offered.add(symbols.of(candidate)));
        }
        if (mayBeIn(link.syntax(), offset, Key.FROM, Key.TO)) {
            offered.addAll(descendants(holder));
        }
        return offered;
    }

    /** Returns the nearest descendant of each name, and looks at the body of a class once. */
    private List<Symbol> descendants(Body holder) {
        List<Symbol> found = new ArrayList<>();
        Set<String> names = new HashSet<>();
        Set<Body> seen = new HashSet<>();
        for (Deque<Body> next = new ArrayDeque<>(List.of(holder)); !next.isEmpty(); ) {
            for (Part part : next.remove().parts()) {
                if (names.add(part.name())) {
                    found.add(symbols.of(part, List.of()));
                }
                if (seen.add(part.body())) {
                    next.add(part.body());
                }
            }
        }
        return found;
    }

    private static Optional<Part> partAt(Body body, int offset) {
        return body.parts().stream().filter(it -> covers(it.syntax(), offset)).findFirst();
    }

    private static boolean covers(Declaration declaration, int offset) {
        Json json = declaration.json();
        return json.type() == Json.Type.OBJECT && json.span().touches(offset);
    }

    /** Tells whether the offset is in the value of one of the keys, or in no value at all. */
    private static boolean mayBeIn(Declaration declaration, int offset, Key... keys) {
        return covers(declaration, offset)
                && declaration.json().members().stream()
                        .filter(member -> member.value().span().touches(offset))
                        .allMatch(member -> Stream.of(keys)
                                .anyMatch(key -> key.word().equals(member.key().text())));
    }
}
