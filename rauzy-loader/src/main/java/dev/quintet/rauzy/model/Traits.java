package dev.quintet.rauzy.model;

import dev.quintet.rauzy.syntax.Declaration;
import dev.quintet.rauzy.syntax.Extension;
import dev.quintet.rauzy.syntax.PropertySyntax;
import org.jspecify.annotations.Nullable;

/** What objects and relations inherit in the same way. */
public record Traits(Layer<PropertySyntax> properties, Layer<Extension> extensions) {
    public static final Traits NONE = new Traits(Layer.empty(), Layer.empty());

    /** Returns the traits of an heir, which is written in the text of a class or else in the model. */
    public Traits overlaid(Declaration heir, @Nullable String className) {
        if (heir.properties().isEmpty() && heir.extensions().isEmpty()) {
            return this;
        }
        return new Traits(
                properties.overlaid(heir.properties(), className), extensions.overlaid(heir.extensions(), className));
    }
}
