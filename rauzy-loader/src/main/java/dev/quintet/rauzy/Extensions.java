package dev.quintet.rauzy;

import dev.quintet.diagnostics.Limits;
import dev.quintet.diagnostics.Source;
import dev.quintet.rauzy.syntax.Extension;
import dev.quintet.rauzy.syntax.Json;
import dev.quintet.rauzy.syntax.JsonEquality;
import dev.quintet.rauzy.syntax.JsonText;
import dev.quintet.rauzy.syntax.Nature;
import dev.quintet.rauzy.syntax.RauzySyntax;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The members that Rauzy gives no meaning, each as JSON text for the JSON library of your choice. Immutable. Equality
 * ignores the order of keys and how strings and numbers are spelled.
 */
public final class Extensions {
    private static final Extensions NONE = new Extensions(Map.of());

    private final Map<String, Extension> byName;

    private Extensions(Map<String, Extension> byName) {
        this.byName = byName;
    }

    /** Returns no members. */
    public static Extensions none() {
        return NONE;
    }

    static Extensions of(List<Extension> members) {
        Map<String, Extension> byName = new LinkedHashMap<>();
        members.forEach(member -> byName.put(member.key(), member));
        return members.isEmpty() ? NONE : new Extensions(byName);
    }

    /** Returns the names, in the order in which they are written. */
    public Set<String> names() {
        return Collections.unmodifiableSet(byName.keySet());
    }

    /** Returns a member as compact JSON. If its key is repeated this is the last value, though all are saved. */
    public Optional<String> get(String name) {
        return Optional.ofNullable(byName.get(name)).map(Extension::values).map(all -> all.get(all.size() - 1));
    }

    /**
     * Returns these with a member added or replaced.
     *
     * @throws dev.quintet.diagnostics.DiagnosticException if the text is not one JSON value
     */
    public Extensions with(String name, String json) {
        Json value = RauzySyntax.parse(Source.of(name, json), Limits.standard()).orThrow();
        Map<String, Extension> more = new LinkedHashMap<>(byName);
        more.put(name, new Extension(name, List.of(JsonText.compact(value.span().text()))));
        return new Extensions(more);
    }

    /** Returns these without a member. */
    public Extensions without(String name) {
        Map<String, Extension> fewer = new LinkedHashMap<>(byName);
        fewer.remove(name);
        return new Extensions(fewer);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Extensions that
                && names().equals(that.names())
                && members().stream().allMatch(that::hasSame);
    }

    @Override
    public int hashCode() {
        return names().hashCode();
    }

    @Override
    public String toString() {
        return members().stream()
                .map(it -> it.key() + "=" + it.values())
                .toList()
                .toString();
    }

    Collection<Extension> members() {
        return byName.values();
    }

    /** A member that Rauzy knows would mean something else once it is saved and loaded. */
    void requireUnknownTo(Nature nature) {
        for (String name : byName.keySet()) {
            if (nature.key(name) != null) {
                throw new IllegalArgumentException("`" + name + "` is a member of every Rauzy " + nature.word());
            }
        }
    }

    private boolean hasSame(Extension member) {
        Extension own = byName.get(member.key());
        return own != null && JsonEquality.same(own.values(), member.values());
    }
}
