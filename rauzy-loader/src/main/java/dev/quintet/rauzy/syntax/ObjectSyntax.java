package dev.quintet.rauzy.syntax;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An object as it is written. The members that are {@code refused} had errors, so what they meant is not known. */
public record ObjectSyntax(
        Name name,
        Json json,
        @Nullable Name base,
        List<ObjectSyntax> objects,
        List<RelationSyntax> relations,
        List<PropertySyntax> properties,
        @Nullable Name library,
        List<Extension> extensions,
        Set<Key> refused)
        implements Declaration {

    public boolean hasMembers() {
        return !objects.isEmpty() || !relations.isEmpty();
    }

    boolean mayHoldObjects() {
        return base != null || !objects.isEmpty() || isInDoubt();
    }

    /** Tells whether an error leaves in doubt which objects this holds. */
    public boolean isInDoubt() {
        return refused.contains(Key.EXTENDS) || refused.contains(Key.OBJECTS);
    }
}
