package dev.quintet.rauzy;

import dev.quintet.diagnostics.Span;
import dev.quintet.rauzy.expand.Matching;
import dev.quintet.rauzy.expand.Walk;
import dev.quintet.rauzy.limit.Budget;
import dev.quintet.rauzy.model.Linked;
import dev.quintet.rauzy.model.Match;
import dev.quintet.rauzy.model.NameSearch;
import dev.quintet.rauzy.model.Part;
import dev.quintet.rauzy.model.Paths;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One object of a {@link Model}, with all that it inherits. It is a small view that is made when it is asked for, and
 * equal to the view of the same path in the same loaded model.
 */
public final class ModelObject {
    // What each object found counts toward the limit on output, besides its path.
    private static final int SIZE_OF_A_VIEW = 16;

    private final Linked linked;
    private final @Nullable ModelObject parent;
    private final Part part;

    ModelObject(Linked linked, @Nullable ModelObject parent, Part part) {
        this.linked = linked;
        this.parent = parent;
        this.part = part;
    }

    /** Returns the name, which is empty for the root. */
    public String name() {
        return part.name();
    }

    /** Returns the names from the root down, joined by {@code /}. In a name, {@code /} is ~1 and {@code ~} is ~0. */
    public String path() {
        return Paths.of(lineage());
    }

    /** Returns where the name is written, which is in the library for a part of a class. */
    public Span span() {
        return part.syntax().name().span();
    }

    /** Returns the object that holds this one. */
    public Optional<ModelObject> parent() {
        return Optional.ofNullable(parent);
    }

    /** Returns the class that this extends, then the class that that one extends, and so on. */
    public List<String> classes() {
        List<String> names = new ArrayList<>();
        for (Part base = part.base(); base != null; base = base.base()) {
            names.add(base.name());
        }
        return List.copyOf(names);
    }

    /** Returns the properties by name, the inherited ones first. */
    public Map<String, Property> properties() {
        return Definitions.properties(part.traits());
    }

    /** Returns the unknown members, its own over those of its classes. */
    public Extensions extensions() {
        return Definitions.extensions(part.traits());
    }

    /** Returns the objects that this holds directly, in the order in which they are written. */
    public List<ModelObject> objects() {
        return part.body().parts().stream()
                .map(inner -> new ModelObject(linked, this, inner))
                .toList();
    }

    /** Returns the relations that this holds, in the order in which they are written. */
    public List<ModelRelation> relations() {
        return part.body().links().stream()
                .map(link -> new ModelRelation(this, link))
                .toList();
    }

    /** Returns the relation of a name that this holds. */
    public Optional<ModelRelation> relation(String name) {
        return Optional.ofNullable(part.body().link(name)).map(link -> new ModelRelation(this, link));
    }

    /** Returns the object at a path from this one. The empty path leads to this. */
    public Optional<ModelObject> object(String path) {
        List<String> names = Paths.split(path);
        List<Part> found = NameSearch.follow(part.body(), names);
        return found.size() == names.size() ? Optional.of(below(found)) : Optional.empty();
    }

    /** Returns the nearest descendant of a name, or nothing if there is none or several are equally near. */
    public Optional<ModelObject> find(String name) {
        Match match = new NameSearch(linked.forest(), linked.steps()).find(part.body(), name);
        return Optional.ofNullable(match.winner()).map(route -> below(route.steps()));
    }

    /**
     * Returns every descendant of a name, each before those that it holds.
     *
     * @throws dev.quintet.diagnostics.DiagnosticException if their paths together pass the limit on output
     */
    public List<ModelObject> findAll(String name) {
        Budget output = linked.output("the list of objects");
        List<ModelObject> found = new ArrayList<>();
        List<ModelObject> open = new ArrayList<>(List.of(this));
        new Walk(linked, new Matching(linked, it -> it.name().equals(name))).run(part, visit -> {
            if (visit.depth() > 0) {
                open.subList(visit.depth(), open.size()).clear();
                open.add(new ModelObject(linked, open.get(visit.depth() - 1), visit.part()));
                if (visit.part().name().equals(name)) {
                    output.spend((long) SIZE_OF_A_VIEW + visit.path().length());
                    found.add(open.get(visit.depth()));
                }
            }
        });
        return List.copyOf(found);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof ModelObject that
                && part.equals(that.part)
                && lineage().equals(that.lineage());
    }

    @Override
    public int hashCode() {
        return lineage().hashCode();
    }

    /** Returns the path. */
    @Override
    public String toString() {
        return path();
    }

    ModelObject below(List<Part> way) {
        ModelObject object = this;
        for (Part step : way) {
            object = new ModelObject(linked, object, step);
        }
        return object;
    }

    private List<Part> lineage() {
        List<Part> parts = new ArrayList<>();
        for (ModelObject object = this; object.parent != null; object = object.parent) {
            parts.add(object.part);
        }
        Collections.reverse(parts);
        return parts;
    }
}
