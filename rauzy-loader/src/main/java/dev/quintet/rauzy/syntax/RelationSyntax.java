package dev.quintet.rauzy.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A relation as it is written. */
public record RelationSyntax(
        Name name,
        Json json,
        @Nullable Name base,
        List<Name> from,
        List<Name> to,
        @Nullable Boolean directional,
        List<PropertySyntax> properties,
        List<Extension> extensions)
        implements Declaration {}
