package dev.quintet.rado.names;

import dev.quintet.rado.syntax.Statement;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** An override of a declaration, where it stands. It becomes one {@link Patch} for each version that it reaches. */
public final class Directive {
    private final Statement.Change syntax;
    private final Site site;
    final Set<Object> reached = new HashSet<>();
    final List<Patch> rivals = new ArrayList<>(0);
    final List<Patch> patches = new ArrayList<>(1);
    List<Entity> targets = List.of();

    Directive(Statement.Change syntax, Site site) {
        this.syntax = syntax;
        this.site = site;
    }

    public Statement.Change syntax() {
        return syntax;
    }

    public Site site() {
        return site;
    }

    /** Returns what its path names, whatever the kind; nothing after an error. */
    public List<Entity> targets() {
        return targets;
    }

    public List<Patch> patches() {
        return patches;
    }

    /** Returns the replacements that alone hold its target, and that it does not supersede. */
    public List<Patch> rivals() {
        return reached.isEmpty() ? rivals : List.of();
    }
}
