package dev.quintet.rauzy;

import dev.quintet.diagnostics.Span;
import dev.quintet.rauzy.model.Link;
import dev.quintet.rauzy.model.Paths;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** One relation of a {@link Model}, with all that it inherits. Like a {@link ModelObject}, it is a small view. */
public final class ModelRelation {
    private final ModelObject holder;
    private final Link link;

    ModelRelation(ModelObject holder, Link link) {
        this.holder = holder;
        this.link = link;
    }

    /** Returns the name. */
    public String name() {
        return link.name();
    }

    /** Returns the path of the holder with the name added. */
    public String path() {
        return Paths.below(holder.path(), name());
    }

    /** Returns where the name is written, which is in the library for a relation of a class. */
    public Span span() {
        return link.syntax().name().span();
    }

    /** Returns the object that holds this relation. All ends are its descendants. */
    public ModelObject holder() {
        return holder;
    }

    /** Returns the objects that {@code from} names. */
    public List<ModelObject> from() {
        return objects(link.from());
    }

    /** Returns the objects that {@code to} names. */
    public List<ModelObject> to() {
        return objects(link.to());
    }

    /** Tells whether the relation has a direction, by its own word or else by that of its class. */
    public boolean isDirectional() {
        return link.isDirectional();
    }

    /** Returns the class that this extends, then the class that that one extends, and so on. */
    public List<String> classes() {
        List<String> names = new ArrayList<>();
        for (Link base = link.base(); base != null; base = base.base()) {
            names.add(base.name());
        }
        return List.copyOf(names);
    }

    /** Returns the properties by name, the inherited ones first. */
    public Map<String, Property> properties() {
        return Definitions.properties(link.traits());
    }

    /** Returns the unknown members, its own over those of its classes. */
    public Extensions extensions() {
        return Definitions.extensions(link.traits());
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof ModelRelation that && link.equals(that.link) && holder.equals(that.holder);
    }

    @Override
    public int hashCode() {
        return 31 * holder.hashCode() + link.hashCode();
    }

    /** Returns the path. */
    @Override
    public String toString() {
        return path();
    }

    private List<ModelObject> objects(List<Link.End> ends) {
        return ends.stream().map(end -> holder.below(end.route().steps())).toList();
    }
}
