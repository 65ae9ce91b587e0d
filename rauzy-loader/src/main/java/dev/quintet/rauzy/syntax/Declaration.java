package dev.quintet.rauzy.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** An object or a relation as it is written, in a model or as a class. What was refused in it is left out. */
public sealed interface Declaration permits ObjectSyntax, RelationSyntax {
    /** Returns its key in the table that holds it. That of a root object is empty. */
    Name name();

    Json json();

    /** Returns the class that it extends. */
    @Nullable
    Name base();

    List<PropertySyntax> properties();

    List<Extension> extensions();
}
