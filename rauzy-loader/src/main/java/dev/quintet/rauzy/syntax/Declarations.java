package dev.quintet.rauzy.syntax;

import dev.quintet.rauzy.limit.Budget;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Reads JSON as a model or a library, and reports all that can be told without looking a name up. */
public final class Declarations {
    // A few bytes of text can declare what takes hundreds to hold. These prices keep the default within a 1 GiB heap.
    static final int STEPS_PER_NAME = 60;
    private static final int STEPS_PER_END = 25;

    private final Findings findings;
    private final Budget steps;

    public Declarations(Findings findings, Budget steps) {
        this.findings = findings;
        this.steps = steps;
    }

    public ObjectSyntax model(Json root) {
        return object(Name.ofRoot(root), root, true);
    }

    public LibrarySyntax library(Json root) {
        Members members = new Members(Name.ofRoot(root), root, Nature.LIBRARY, findings, steps);
        List<RelationSyntax> relations =
                table(members, Key.RELATIONS, "relation class", (name, json) -> relation(name, json, true));
        List<ObjectSyntax> objects = table(members, Key.OBJECTS, "class", (name, json) -> object(name, json, false));
        return new LibrarySyntax(objects, relations, members.extensions(), members.refused());
    }

    /** Returns the nature that a file declares, right or wrong, or the empty string. */
    public static String natureOf(Json root) {
        if (root.type() == Json.Type.OBJECT) {
            for (Json.Member member : root.members()) {
                if (Key.named(member.key().text()) == Key.NATURE
                        && member.value().type() == Json.Type.STRING) {
                    return member.value().string();
                }
            }
        }
        return "";
    }

    private ObjectSyntax object(Name name, Json json, boolean isRoot) {
        Members members = new Members(name, json, Nature.OBJECT, findings, steps);
        Name base = string(members, Key.EXTENDS);
        Name library = string(members, Key.LIBRARY);
        if (library != null && !isRoot) {
            findings.add(ShapeErrors.ignoredLibrary(library));
        }
        List<ObjectSyntax> objects = table(members, Key.OBJECTS, "object", (key, value) -> object(key, value, false));
        List<RelationSyntax> relations =
                table(members, Key.RELATIONS, "relation", (key, value) -> relation(key, value, false));
        if (base != null && !objects.isEmpty()) {
            findings.add(ShapeErrors.addsMembers(members.keySpan(Key.OBJECTS), Key.OBJECTS, base));
        }
        if (base != null && !relations.isEmpty()) {
            findings.add(ShapeErrors.addsMembers(members.keySpan(Key.RELATIONS), Key.RELATIONS, base));
        }
        return new ObjectSyntax(
                name,
                json,
                base,
                objects,
                relations,
                properties(members),
                library,
                members.extensions(),
                members.refused());
    }

    private RelationSyntax relation(Name name, Json json, boolean isClass) {
        Members members = new Members(name, json, Nature.RELATION, findings, steps);
        Name base = string(members, Key.EXTENDS);
        List<Name> from = ends(members, Key.FROM, isClass);
        List<Name> to = ends(members, Key.TO, isClass);
        boolean mayInherit = base != null || members.refused().contains(Key.EXTENDS);
        Json direction = mayInherit ? members.optional(Key.DIRECTIONAL) : members.required(Key.DIRECTIONAL);
        Boolean directional = direction == null ? null : direction.isTrue();
        return new RelationSyntax(name, json, base, from, to, directional, properties(members), members.extensions());
    }

    private List<Name> ends(Members members, Key key, boolean isClass) {
        Json array = isClass ? members.optional(key) : members.required(key);
        if (array == null) {
            return List.of();
        }
        List<Json> elements = array.elements();
        steps.spend((long) STEPS_PER_END * elements.size());
        List<Name> ends = new ArrayList<>(elements.size());
        for (Json end : elements) {
            if (end.type() != Json.Type.STRING) {
                findings.add(ShapeErrors.wrongType("an end of a relation", end, Json.Type.STRING));
            } else if (end.isEmpty()) {
                findings.add(ShapeErrors.emptyEnd(end.name()));
            } else {
                ends.add(end.name());
            }
        }
        if (isClass && !ends.isEmpty()) {
            findings.add(ShapeErrors.ignoredEnds(members.keySpan(key), key));
        }
        return List.copyOf(ends);
    }

    private List<PropertySyntax> properties(Members members) {
        return table(members, Key.PROPERTIES, "property", this::property);
    }

    private PropertySyntax property(Name name, Json value) {
        if (value.type() == Json.Type.STRING) {
            return new PropertySyntax(name, value.string());
        }
        findings.add(ShapeErrors.wrongType("the property " + name.quoted(), value, Json.Type.STRING));
        return new PropertySyntax(name, "");
    }

    private static @Nullable Name string(Members members, Key key) {
        Json value = members.optional(key);
        return value == null ? null : value.name();
    }

    /** Reads a JSON object of named things. The second of one name is read for its errors, and then left out. */
    private <T> List<T> table(Members members, Key key, String kind, BiFunction<Name, Json, T> read) {
        Json table = members.optional(key);
        if (table == null) {
            return List.of();
        }
        List<Json.Member> written = table.members();
        steps.spend((long) STEPS_PER_NAME * written.size());
        List<T> entries = new ArrayList<>(written.size());
        Map<String, Name> seen = new HashMap<>(2 * written.size());
        for (Json.Member member : written) {
            Name name = member.key();
            if (name.text().isEmpty()) {
                findings.add(ShapeErrors.emptyName(kind, name));
            }
            T entry = read.apply(name, member.value());
            Name first = seen.putIfAbsent(name.text(), name);
            if (first == null) {
                entries.add(entry);
            } else {
                findings.add(ShapeErrors.duplicate(kind, first, name));
                if (members.nature() == Nature.OBJECT && entry instanceof ObjectSyntax lost && lost.mayHoldObjects()) {
                    members.refuse(key);
                }
            }
        }
        return List.copyOf(entries);
    }
}
