package dev.quintet.rado.names;

import static java.util.Objects.requireNonNull;

import dev.quintet.diagnostics.Span;
import dev.quintet.rado.syntax.Statement;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A property, or an override of one, where it stands. */
public final class Trait {
    private final Statement.Property syntax;
    private final Site site;
    private final @Nullable Body body;

    Trait(Statement.Property syntax, Site site) {
        this.syntax = syntax;
        this.site = site;
        this.body = syntax.value().map(term -> new Body(term, site)).orElse(null);
    }

    public Statement.Keyword key() {
        return syntax.key();
    }

    public Statement.Verb verb() {
        return syntax.verb();
    }

    public Span span() {
        return syntax.span();
    }

    public Site site() {
        return site;
    }

    /** Returns the entity that has the property. */
    public Entity owner() {
        return site.holder().area();
    }

    /** Returns the expression or path after the keyword. */
    public Optional<Body> body() {
        return Optional.ofNullable(body);
    }

    public boolean isOverride() {
        return verb() != Statement.Verb.ADD || site.modifying().isPresent();
    }

    /** Returns what two traits share if they are about the same property, such as {@code ignore} of one trigger. */
    public String subject() {
        List<Entity> named = key().takesPath() ? requireNonNull(body).named() : List.of();
        return named.isEmpty() ? key().name() : key() + " " + named.get(0).path();
    }

    /** Tells whether this has the last word over another trait with its subject. */
    public boolean prevailsOver(Trait other) {
        if (isOverride() != other.isOverride()) {
            return isOverride();
        }
        return site.supersedes(other.site) || (!other.site.supersedes(site) && verb().compareTo(other.verb()) > 0);
    }
}
