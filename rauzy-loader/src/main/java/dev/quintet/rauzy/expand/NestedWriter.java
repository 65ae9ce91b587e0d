package dev.quintet.rauzy.expand;

import dev.quintet.rauzy.model.Body;
import dev.quintet.rauzy.model.Linked;
import dev.quintet.rauzy.model.NameSearch;
import dev.quintet.rauzy.model.Part;
import dev.quintet.rauzy.model.Paths;
import dev.quintet.rauzy.model.Route;
import dev.quintet.rauzy.model.Traits;
import dev.quintet.rauzy.syntax.Key;
import dev.quintet.rauzy.syntax.Nature;
import dev.quintet.rauzy.write.JsonWriter;
import java.util.List;

/** Writes the objects of a walk as a model that needs no library. */
public final class NestedWriter implements Walk.Visitor {
    private final Walk walk;
    private final NameSearch search;
    private final JsonWriter json;

    private NestedWriter(Linked linked, Walk walk, JsonWriter json) {
        this.walk = walk;
        this.search = new NameSearch(linked.forest(), linked.steps());
        this.json = json;
    }

    public static void write(Linked linked, Part root, Selection selection, JsonWriter json) {
        Walk walk = new Walk(linked, selection);
        walk.run(root, new NestedWriter(linked, walk, json));
    }

    @Override
    public void enter(Walk.Visit visit) {
        if (visit.depth() > 0) {
            json.key(visit.part().name());
        }
        json.open();
        json.key(Key.NATURE).string(Nature.OBJECT.word());
        traits(visit.part().traits());
        if (visit.holdsObjects()) {
            json.key(Key.OBJECTS).open();
        }
    }

    @Override
    public void leave(Walk.Visit visit) {
        if (visit.holdsObjects()) {
            json.close();
        }
        List<Walk.Relation> relations = visit.relations();
        if (!relations.isEmpty()) {
            json.key(Key.RELATIONS).open();
            relations.forEach(relation -> relation(visit.part().body(), relation));
            json.close();
        }
        json.close();
    }

    private void relation(Body holder, Walk.Relation relation) {
        json.key(relation.link().name()).open();
        json.key(Key.NATURE).string(Nature.RELATION.word());
        json.key(Key.FROM).strings(relation.from(), end -> spell(holder, end));
        json.key(Key.TO).strings(relation.to(), end -> spell(holder, end));
        json.key(Key.DIRECTIONAL).bool(relation.link().isDirectional());
        traits(relation.link().traits());
        json.close();
    }

    private void traits(Traits traits) {
        if (!traits.properties().own().isEmpty()) {
            FlatWriter.properties(traits, json.key(Key.PROPERTIES));
        }
        traits.extensions().all().values().forEach(entry -> json.extension(entry.value()));
    }

    /** An end that stays is spelled as it was, since leaving objects out cannot give its name to another. */
    private String spell(Body holder, Walk.End end) {
        if (!end.isMoved()) {
            return end.original().written().text();
        }
        // A name wins over a path that reads the same. An object that neither can reach hands the end to its holder.
        List<Part> way = walk.wayTo(end);
        for (; way.size() > 1; way = way.subList(0, way.size() - 1)) {
            String path = Paths.of(way);
            if (search.find(holder, path).nearest() == null) {
                return path;
            }
            String name = way.get(way.size() - 1).name();
            Route named = search.find(holder, name).winner();
            if (named != null && named.steps().equals(way)) {
                return name;
            }
        }
        return way.get(0).name();
    }
}
