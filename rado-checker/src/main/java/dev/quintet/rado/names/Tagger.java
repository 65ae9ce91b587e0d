package dev.quintet.rado.names;

import dev.quintet.rado.support.Findings;
import dev.quintet.rado.syntax.Kind;
import dev.quintet.rado.syntax.Name;
import dev.quintet.rado.syntax.NamePath;
import dev.quintet.rado.syntax.Statement;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Declares tags by their use, and gives them to the declarations and blocks that carry them. */
final class Tagger {
    private final Universe universe;
    private final Resolver resolver;
    private final Findings findings;
    private final Resolver.Listener listener;

    Tagger(Universe universe, Resolver resolver, Findings findings, Resolver.Listener listener) {
        this.universe = universe;
        this.resolver = resolver;
        this.findings = findings;
        this.listener = listener;
    }

    void declareTags() {
        for (Entity entity : universe.entities) {
            for (Tag tag :
                    tagsOn(entity.syntax().map(Statement.Declaration::tags).orElse(List.of()), entity.site())) {
                tag.entity().copyFeed().items().add(entity);
            }
        }
        for (int i = 0; i < universe.exclusions.size(); i++) {
            Universe.Exclusion exclusion = universe.exclusions.get(i);
            for (Tag tag : tagsOn(exclusion.tags(), exclusion.site())) {
                tag.exclusions.add(i);
            }
        }
        for (Choice choice : universe.choices) {
            List<Branch.Mark> marks = new ArrayList<>();
            for (Statement.Tag written : choice.syntax().tags()) {
                tagFor(written.path(), choice.site())
                        .ifPresent(tag -> marks.add(new Branch.Mark(tag, written.negated())));
            }
            for (Branch branch : choice.branches()) {
                branch.ownMarks = branch.whenTrue()
                        ? marks
                        : marks.stream().map(Branch.Mark::opposite).toList();
            }
        }
    }

    private Set<Tag> tagsOn(List<Statement.Tag> written, Site site) {
        if (written.isEmpty()) {
            return Set.of();
        }
        Set<Tag> tags = new LinkedHashSet<>();
        written.forEach(tag -> tagFor(tag.path(), site).ifPresent(tags::add));
        return tags;
    }

    private Optional<Tag> tagFor(NamePath path, Site site) {
        Name name = path.last();
        return moduleOf(path, site).map(module -> {
            Tag tag = universe.tags
                    .computeIfAbsent(module, key -> new LinkedHashMap<>())
                    .computeIfAbsent(
                            name.text(),
                            key -> new Tag(new Entity(
                                    Kind.TAG, name, universe.root().site().inside(module), null)));
            listener.used(name, tag.entity());
            return tag;
        });
    }

    private Optional<Entity> moduleOf(NamePath path, Site site) {
        if (path.names().size() == 1) {
            return resolver.start(path, site).map(Entity::module);
        }
        NamePath prefix = new NamePath(
                path.span(), path.outer(), path.names().subList(0, path.names().size() - 1));
        Optional<Entity> found = resolver.firstOf(prefix, site);
        if (found.isPresent() && (found.get().kind() != Kind.MODULE || found.get() == universe.std())) {
            findings.error(
                    "rado/undefined-name",
                    path.span(),
                    "a tag belongs to a module of the schema, which " + prefix.quoted() + " is not");
            return Optional.empty();
        }
        return found;
    }
}
