package dev.quintet.rado.names;

import dev.quintet.diagnostics.Source;
import dev.quintet.diagnostics.Span;
import dev.quintet.diagnostics.Workspace;
import dev.quintet.rado.program.Builtin;
import dev.quintet.rado.support.Budget;
import dev.quintet.rado.support.Findings;
import dev.quintet.rado.syntax.Kind;
import dev.quintet.rado.syntax.Name;
import dev.quintet.rado.syntax.SchemaFile;
import dev.quintet.rado.syntax.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * All that a schema declares, in every branch, with files included, instances copied and overrides aimed. The lists
 * leave out what is moot. It does not change once {@link #of} has returned.
 */
public final class Universe {
    final List<Entity> entities = new ArrayList<>();
    final List<Choice> choices = new ArrayList<>();
    final List<Trait> traits = new ArrayList<>();
    final List<Directive> directives = new ArrayList<>();
    final List<Patch> patches = new ArrayList<>();
    final List<Body> bodies = new ArrayList<>();
    final List<Exclusion> exclusions = new ArrayList<>();
    final Map<Entity, Map<String, Tag>> tags = new LinkedHashMap<>();
    final Map<Source, Entity> fileScopes = new HashMap<>();
    private final SchemaFile file;
    private final Entity root;
    private final Entity std;

    record Exclusion(List<Statement.Tag> tags, Site site) {}

    private Universe(SchemaFile file) {
        this.file = file;
        this.root = new Entity(file.source());
        Span nowhere = file.source().unplaced();
        this.std = new Entity(Kind.MODULE, new Name("std", nowhere), root.site(), null);
        Site inStd = root.site().inside(std);
        for (Builtin builtin : Builtin.values()) {
            Entity function = new Entity(Kind.BUILTIN, new Name(builtin.label(), nowhere), inStd, null);
            std.slotFor(builtin.label()).entities().add(function);
        }
    }

    /**
     * Spells a schema out, and finds what each name in it means.
     *
     * @param listener hears of each name that is used
     * @throws dev.quintet.diagnostics.DiagnosticException at a limit
     */
    public static Universe of(SchemaFile file, Workspace workspace, Findings findings, Resolver.Listener listener) {
        Universe universe = new Universe(file);
        Budget budget = new Budget(workspace.limits());
        new Declarer(universe, workspace, findings, budget).declareAll();
        Resolver resolver = new Resolver(universe, findings, budget, listener);
        new Tagger(universe, resolver, findings, listener).declareTags();
        Versions.dropMoot(universe, budget);
        new RepeatCheck(universe, findings, budget).run();
        new Binder(resolver, budget).bindAll(universe);
        return universe;
    }

    public SchemaFile file() {
        return file;
    }

    public Entity root() {
        return root;
    }

    /** Returns the first module or region that a file is included as, and otherwise the root. */
    public Entity scopeOf(Source source) {
        return fileScopes.getOrDefault(source, root);
    }

    public Entity std() {
        return std;
    }

    /** Returns all but the root, tags and {@code std}, each after its holder. */
    public List<Entity> entities() {
        return entities;
    }

    public List<Choice> choices() {
        return choices;
    }

    public List<Trait> traits() {
        return traits;
    }

    public List<Directive> directives() {
        return directives;
    }

    public List<Patch> patches() {
        return patches;
    }

    public List<Entity> tags() {
        return tags.values().stream()
                .flatMap(inModule -> inModule.values().stream())
                .map(Tag::entity)
                .toList();
    }

    /** Returns the tags of a module by name, and none for any other entity. */
    public Map<String, Tag> tagsOf(Entity module) {
        return tags.getOrDefault(module, Map.of());
    }
}
