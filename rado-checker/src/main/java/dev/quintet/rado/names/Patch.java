package dev.quintet.rado.names;

import dev.quintet.diagnostics.Span;
import dev.quintet.rado.syntax.Statement;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An override at work on one entity. A {@code replace} or {@code delete} also covers the others in its slot. */
public final class Patch {
    private final Statement.Change syntax;
    private final Site site;
    private final Entity target;

    @Nullable
    Entity replacement;

    boolean moot;

    Patch(Statement.Change syntax, Site site, Entity target) {
        this.syntax = syntax;
        this.site = site;
        this.target = target;
    }

    public Statement.Verb verb() {
        return syntax.verb();
    }

    public Span span() {
        return syntax.head();
    }

    /** Returns the span of the whole override. */
    public Span whole() {
        return syntax.span();
    }

    /** Returns where the statements of the override stand. */
    public Site inside() {
        return site.inPatch(this, verb() == Statement.Verb.MODIFY ? target : target.holder());
    }

    public Site site() {
        return site;
    }

    public Entity target() {
        return target;
    }

    public Optional<Entity> replacement() {
        return Optional.ofNullable(replacement);
    }

    /** Tells whether no configuration has both this and its target. */
    public boolean isMoot() {
        return moot;
    }
}
