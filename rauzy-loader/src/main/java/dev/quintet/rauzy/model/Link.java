package dev.quintet.rauzy.model;

import dev.quintet.rauzy.syntax.Name;
import dev.quintet.rauzy.syntax.RelationSyntax;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A relation declaration with its class and its ends looked up. Equal only to itself. */
public final class Link {
    private final RelationSyntax syntax;
    private final @Nullable Link base;
    private final Traits traits;
    private final boolean directional;
    private List<End> from = List.of();
    private List<End> to = List.of();

    /** An end as it is written, and the way to it from the relation's holder. */
    public record End(Name written, Route route) {}

    public Link(RelationSyntax syntax, @Nullable Link base, @Nullable String className) {
        Boolean own = syntax.directional();
        this.syntax = syntax;
        this.base = base;
        this.traits = (base == null ? Traits.NONE : base.traits).overlaid(syntax, className);
        this.directional = own != null ? own : base != null && base.directional;
    }

    /** Sets the ends, which can only be looked up once all objects are there, and before the model is handed out. */
    public void attach(List<End> fromEnds, List<End> toEnds) {
        from = List.copyOf(fromEnds);
        to = List.copyOf(toEnds);
    }

    public String name() {
        return syntax.name().text();
    }

    public RelationSyntax syntax() {
        return syntax;
    }

    /** Returns the class that this extends. */
    public @Nullable Link base() {
        return base;
    }

    public Traits traits() {
        return traits;
    }

    public boolean isDirectional() {
        return directional;
    }

    public List<End> from() {
        return from;
    }

    public List<End> to() {
        return to;
    }
}
