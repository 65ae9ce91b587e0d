package dev.quintet.rauzy.syntax;

import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.diagnostics.Span;
import dev.quintet.rauzy.limit.Budget;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The members of one object, relation or library, sorted into known and unknown, and handed out if their type fits. */
final class Members {
    private final Name owner;
    private final Json json;
    private final Nature nature;
    private final Findings findings;
    private final Budget steps;
    private final Map<Key, Json.Member> known = new EnumMap<>(Key.class);
    private @Nullable Map<String, List<String>> unknown;
    private Set<Key> refused = Set.of();
    private boolean foreign;

    Members(Name owner, Json json, Nature nature, Findings findings, Budget steps) {
        this.owner = owner;
        this.json = json;
        this.nature = nature;
        this.findings = findings;
        this.steps = steps;
        if (json.type() == Json.Type.OBJECT) {
            json.members().forEach(this::sort);
            checkNature();
        } else {
            findings.add(ShapeErrors.notADeclaration(owner, json, nature));
            foreign = true;
            if (json.type() == Json.Type.STRING || json.type() == Json.Type.ARRAY) {
                refuse(Key.OBJECTS); // it may be meant as a class, or as a list of parts
            }
        }
    }

    Nature nature() {
        return nature;
    }

    /** Returns a member, unless it is absent, empty or refused. */
    @Nullable
    Json optional(Key key) {
        Json.Member member = known.get(key);
        return foreign || member == null || member.value().isEmpty() ? null : typed(key, member.value());
    }

    /** Returns a member, or reports why there is none. */
    @Nullable
    Json required(Key key) {
        if (foreign) {
            return null;
        }
        Json.Member member = known.get(key);
        if (member != null && member.value().type() != Json.Type.NULL) {
            return typed(key, member.value());
        }
        Span place = member == null ? owner.span() : member.value().span();
        Diagnostic missing = ShapeErrors.missingKey(owner, nature, key, place);
        findings.add(findings.closest(key.word(), unknown == null ? Set.of() : unknown.keySet())
                .map(near -> ShapeErrors.misspeltKey(missing, key, keyAsWritten(near), member != null))
                .orElse(missing));
        return null;
    }

    /** Returns the place of a member's key. */
    Span keySpan(Key key) {
        Json.Member member = known.get(key);
        return member == null ? owner.span() : member.key().span();
    }

    List<Extension> extensions() {
        if (unknown == null) {
            return List.of();
        }
        List<Extension> extensions = new ArrayList<>(unknown.size());
        unknown.forEach((key, values) -> extensions.add(new Extension(key, values)));
        return List.copyOf(extensions);
    }

    /** Notes that an error leaves the meaning of a member in doubt. */
    void refuse(Key key) {
        Set<Key> more = EnumSet.of(key);
        more.addAll(refused);
        refused = Set.copyOf(more);
    }

    Set<Key> refused() {
        // Something else in the place of a library is the wrong file, which tells nothing about the right one.
        return foreign && nature == Nature.LIBRARY ? Set.of(Key.values()) : refused;
    }

    private Name keyAsWritten(String text) {
        return json.members().stream()
                .map(Json.Member::key)
                .filter(it -> it.text().equals(text))
                .findFirst()
                .orElseThrow();
    }

    private void sort(Json.Member member) {
        Key key = nature.key(member.key().text());
        if (key == null) {
            steps.spend(Declarations.STEPS_PER_NAME);
            unknown = unknown == null ? new LinkedHashMap<>() : unknown;
            unknown.computeIfAbsent(member.key().text(), name -> new ArrayList<>(1))
                    .add(JsonText.compact(member.value().span().text()));
            return;
        }
        Json.Member first = known.putIfAbsent(key, member);
        if (first != null) {
            findings.add(ShapeErrors.duplicate("key", first.key(), member.key()));
            refuse(key);
        }
    }

    /** A misspelt nature is read on. Something of another nature is not, since all its members would be wrong here. */
    private void checkNature() {
        Json value = required(Key.NATURE);
        if (value == null || value.string().equals(nature.word())) {
            return;
        }
        for (Nature other : Nature.values()) {
            foreign |= other.word().equals(value.string());
        }
        findings.add(ShapeErrors.wrongNature(owner, value.name(), nature, foreign));
        if (foreign) {
            known.keySet().forEach(this::refuse);
        }
    }

    private @Nullable Json typed(Key key, Json value) {
        if (value.type() == key.type()) {
            return value;
        }
        findings.add(ShapeErrors.wrongType(key.quoted(), value, key.type()));
        refuse(key);
        return null;
    }
}
