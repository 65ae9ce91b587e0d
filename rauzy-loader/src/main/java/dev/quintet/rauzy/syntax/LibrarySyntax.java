package dev.quintet.rauzy.syntax;

import java.util.List;
import java.util.Set;

/** A library as it is written. The members that are {@code refused} had errors, so it may lack classes. */
public record LibrarySyntax(
        List<ObjectSyntax> objects, List<RelationSyntax> relations, List<Extension> extensions, Set<Key> refused) {

    /** What a model without a library has. */
    public static final LibrarySyntax NONE = new LibrarySyntax(List.of(), List.of(), List.of(), Set.of());

    /** Stands for a library that could not be read, and so might have defined any class. */
    public static final LibrarySyntax UNREADABLE =
            new LibrarySyntax(List.of(), List.of(), List.of(), Set.of(Key.OBJECTS, Key.RELATIONS));
}
