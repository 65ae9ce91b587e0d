package dev.quintet.rauzy.notation;

import dev.quintet.diagnostics.notation.Symbol;
import dev.quintet.rauzy.model.Body;
import dev.quintet.rauzy.model.Link;
import dev.quintet.rauzy.model.Linked;
import dev.quintet.rauzy.model.NameSearch;
import dev.quintet.rauzy.model.Part;
import dev.quintet.rauzy.model.Paths;
import dev.quintet.rauzy.syntax.Declaration;
import dev.quintet.rauzy.syntax.Json;
import dev.quintet.rauzy.syntax.JsonText;
import dev.quintet.rauzy.syntax.Key;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Offers classes for {@code extends}, and descendants for {@code from} and {@code to}. Between members it offers all
 * that the declaration could use, since the member being typed may not be in the indexed text yet.
 */
final class Completions {
    private final Linked linked;
    private final Symbols symbols;
    private final int offset;

    /** What the string says up to the last slash before the cursor, that slash included. */
    private final String typed;

    Completions(Linked linked, Symbols symbols, int offset, List<String> qualifier) {
        this.linked = linked;
        this.symbols = symbols;
        this.offset = offset;
        this.typed = qualifier.isEmpty() ? "" : JsonText.unescape(String.join("/", qualifier) + "/");
    }

    /** Completes in a model's file, or in the library's if there is no root. */
    List<Symbol> in(@Nullable Part root) {
        Optional<Part> object = Optional.ofNullable(root);
        Body body = RauzyIndex.outermost(linked, root);
        for (Optional<Part> inner = partAt(body); inner.isPresent(); inner = partAt(body)) {
            object = inner;
            body = RauzyIndex.written(inner.get());
        }
        for (Link link : body.links()) {
            if (covers(link.syntax())) {
                return inRelation(link, object.map(Part::body).orElse(Body.EMPTY));
            }
        }
        return object.filter(it -> mayBeIn(it.syntax(), Key.EXTENDS, Key.OBJECTS))
                .map(it -> linked.classes().parts().stream()
                        .filter(candidate -> !candidate.equals(it))
                        .flatMap(candidate -> whole(symbols.of(candidate, List.of())))
                        .toList())
                .orElse(List.of());
    }

    private List<Symbol> inRelation(Link link, Body holder) {
        List<Symbol> offered = new ArrayList<>();
        if (mayBeIn(link.syntax(), Key.EXTENDS)) {
            linked.classes().links().stream()
                    .filter(candidate -> !candidate.equals(link))
                    .flatMap(candidate -> whole(symbols.of(candidate)))
                    .forEach(offered::add);
        }
        if (mayBeIn(link.syntax(), Key.FROM, Key.TO)) {
            descendants(holder).stream().flatMap(this::whole).forEach(offered::add);
            if (!typed.isEmpty()) {
                offered.addAll(nextSteps(holder));
            }
        }
        return offered;
    }

    /** Offers a name that is no path. It may have slashes all the same, and then what follows those that are typed. */
    private Stream<Symbol> whole(Symbol symbol) {
        String name = symbol.name();
        return name.startsWith(typed) && name.length() > typed.length()
                ? Stream.of(spelt(symbol, name.substring(typed.length())))
                : Stream.empty();
    }

    private List<Symbol> nextSteps(Body holder) {
        List<String> path = Paths.split(typed);
        int steps = path.size() - 1; // the last name is the one to complete
        List<Part> way = NameSearch.follow(holder, path.subList(0, steps));
        Body last = way.size() == steps ? way.get(steps - 1).body() : Body.EMPTY;
        return last.parts().stream()
                .map(part -> spelt(symbols.of(part, List.of()), Paths.escape(part.name())))
                .toList();
    }

    /** Returns a symbol under another name, written as it must be inside a JSON string. */
    private static Symbol spelt(Symbol symbol, String name) {
        String quoted = JsonText.quote(name);
        String text = quoted.substring(1, quoted.length() - 1);
        return new Symbol(text, symbol.kind(), symbol.span(), symbol.nameSpan(), symbol.detail(), List.of());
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

    private Optional<Part> partAt(Body body) {
        return body.parts().stream().filter(it -> covers(it.syntax())).findFirst();
    }

    private boolean covers(Declaration declaration) {
        Json json = declaration.json();
        return json.type() == Json.Type.OBJECT && json.span().touches(offset);
    }

    /** Tells whether the offset is in the value of one of the keys, or in no value at all. */
    private boolean mayBeIn(Declaration declaration, Key... keys) {
        return covers(declaration)
                && declaration.json().members().stream()
                        .filter(member -> member.value().span().touches(offset))
                        .allMatch(member -> Stream.of(keys)
                                .anyMatch(key -> key.word().equals(member.key().text())));
    }
}
