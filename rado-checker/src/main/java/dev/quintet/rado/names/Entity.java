package dev.quintet.rado.names;

import static dev.quintet.diagnostics.Wording.quote;
import static java.util.Objects.requireNonNull;

import dev.quintet.diagnostics.Source;
import dev.quintet.diagnostics.Span;
import dev.quintet.rado.syntax.Heading;
import dev.quintet.rado.syntax.Kind;
import dev.quintet.rado.syntax.Name;
import dev.quintet.rado.syntax.Statement;
import dev.quintet.rado.syntax.TypeSyntax;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One declaration, in any branch, after includes and instances have been spelled out. Several entities share a name,
 * and so a {@link Slot}, if they are in exclusive blocks or replace each other. Only this package changes an entity.
 */
public final class Entity {
    private final Kind kind;
    private final Name name;
    private final Site site;
    private final Statement.@Nullable Declaration syntax;
    private final int depth;
    private final int pathLength;
    private @Nullable String path;
    private @Nullable Map<String, Slot> members;
    private @Nullable Feed<Entity> copies;
    private @Nullable List<Trait> traits;

    @Nullable
    Slot slot;

    @Nullable
    Patch replaces;

    @Nullable
    Entity template;

    @Nullable
    Body body;

    @Nullable
    Body typeNames;

    @Nullable
    TypeSyntax parameterType;
    /** Its contents could not be had, so a name that is not found in it is no new mistake. */
    boolean opaque;
    /** Its name is declared twice, so what a use of it means is unknown. */
    boolean repeated;

    boolean moot;

    /** Makes the root module. */
    Entity(Source source) {
        this.kind = Kind.MODULE;
        this.name = new Name("", source.unplaced());
        this.syntax = null;
        this.depth = 0;
        this.pathLength = 0;
        this.path = "";
        this.site = new Site(this);
    }

    Entity(Kind kind, Name name, Site site, Statement.@Nullable Declaration syntax) {
        this.kind = kind;
        this.name = name;
        this.site = site;
        this.syntax = syntax;
        Entity holder = site.holder();
        this.depth = holder.depth + (kind == Kind.COPY ? 0 : 1);
        this.pathLength =
                holder.pathLength + (kind == Kind.COPY ? 0 : name.text().length() + (depth > 1 ? 1 : 0));
    }

    public Kind kind() {
        return kind;
    }

    public Name name() {
        return name;
    }

    public Span span() {
        return name.span();
    }

    public Site site() {
        return site;
    }

    /** Returns the entity that this is declared in. The root holds itself. */
    public Entity holder() {
        return site.holder();
    }

    /** Returns where the statements of its own block stand. */
    public Site inside() {
        return site.inside(this);
    }

    public boolean isRoot() {
        return depth == 0;
    }

    public Optional<Statement.Declaration> syntax() {
        return Optional.ofNullable(syntax);
    }

    public Heading heading() {
        return syntax == null ? new Heading.None() : syntax.heading();
    }

    /** Returns the full path. The values of an enum are named beside it. */
    public String path() {
        if (path == null) {
            Entity parent = kind == Kind.VALUE ? holder().holder() : holder();
            path = kind == Kind.COPY
                    ? parent.path()
                    : parent.isRoot() ? name.text() : parent.path() + "." + name.text();
        }
        return path;
    }

    /** Returns the name for people. */
    public String label() {
        return syntax().flatMap(Statement.Declaration::label).orElseGet(name::spacedOut);
    }

    /** Returns "the region `Castle`". */
    public String described() {
        return isRoot() ? "the root module" : "the " + kind.noun() + " " + quote(path());
    }

    public Optional<Slot> slot() {
        return Optional.ofNullable(slot);
    }

    /** Returns the override that put this in the place of another declaration. */
    public Optional<Patch> replaces() {
        return Optional.ofNullable(replaces);
    }

    /** Returns the template that a copy was made from. */
    public Entity template() {
        return requireNonNull(template, "not a copy");
    }

    /** Returns a function's definition, an instance's template name, or the argument for a parameter of a copy. */
    public Optional<Body> body() {
        return Optional.ofNullable(body);
    }

    /** Returns the names of enums in the types that the declaration writes. */
    public Optional<Body> typeNames() {
        return Optional.ofNullable(typeNames);
    }

    /** Returns the type that is written for a variable or a template's parameter. */
    public Optional<TypeSyntax> writtenType() {
        return Optional.ofNullable(heading() instanceof Heading.Typed typed ? typed.type() : parameterType);
    }

    /** Tells whether this was spelled out for a combination of versions that no configuration has. */
    public boolean isMoot() {
        return moot;
    }

    /** Returns the properties that any branch gives, replaces or deletes. */
    public List<Trait> traits() {
        return traits == null ? List.of() : traits;
    }

    /** Tells whether any branch gives this the property. */
    public boolean mayHave(Statement.Keyword key) {
        for (Trait trait : traits()) {
            if (trait.key() == key && trait.verb() != Statement.Verb.DELETE) {
                return true;
            }
        }
        return false;
    }

    /** Returns the copies of a template or an instance, or the entities that carry a tag. */
    public List<Entity> copies() {
        return copies == null ? List.of() : copies.items();
    }

    public Collection<Slot> slots() {
        return members == null ? List.of() : members.values();
    }

    public List<Entity> members(String member) {
        Slot found = members == null ? null : members.get(member);
        return found == null ? List.of() : found.entities();
    }

    /** Tells whether this is the other entity, or inside it. */
    public boolean isWithin(Entity other) {
        Entity at = this;
        while (at != other && at.depth >= other.depth && !at.isRoot()) {
            at = at.holder();
        }
        return at == other;
    }

    /** Returns this, or for an instance what it stands in: where its actions, triggers and properties go. */
    public Entity area() {
        Entity at = this;
        while (at.kind == Kind.COPY || at.kind == Kind.INSTANCE) {
            at = at.holder();
        }
        return at;
    }

    /** Returns where a name is looked for after this scope: nowhere after a module. */
    public @Nullable Entity nextScope() {
        return kind == Kind.MODULE ? null : kind == Kind.COPY ? template().holder() : holder();
    }

    /** Returns the module at which looking outward from here ends. */
    public Entity module() {
        Entity next = nextScope();
        return next == null ? this : next.module();
    }

    int depth() {
        return depth;
    }

    int pathLength() {
        return pathLength;
    }

    Slot slotFor(String member) {
        if (members == null) {
            members = new LinkedHashMap<>(4);
        }
        return members.computeIfAbsent(member, key -> new Slot(this, key));
    }

    Feed<Entity> copyFeed() {
        if (copies == null) {
            copies = new Feed<>();
        }
        return copies;
    }

    void add(Trait trait) {
        if (traits == null) {
            traits = new ArrayList<>(2);
        }
        traits.add(trait);
    }
}
