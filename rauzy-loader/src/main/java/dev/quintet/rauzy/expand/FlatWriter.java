package dev.quintet.rauzy.expand;

import dev.quintet.rauzy.model.Linked;
import dev.quintet.rauzy.model.Part;
import dev.quintet.rauzy.model.Paths;
import dev.quintet.rauzy.model.Traits;
import dev.quintet.rauzy.syntax.Key;
import dev.quintet.rauzy.write.JsonWriter;
import java.util.function.Function;

/** Writes the objects of a walk as two tables by path, one of objects and one of relations. */
public final class FlatWriter {
    private FlatWriter() {}

    public static void write(Linked linked, Part root, Selection selection, JsonWriter json) {
        Walk walk = new Walk(linked, selection);
        json.open();
        json.key(Key.OBJECTS).open();
        walk.run(
                root,
                visit -> properties(visit.part().traits(), json.key(visit.path().toString())));
        json.close();
        json.key(Key.RELATIONS).open();
        walk.run(root, visit -> visit.relations().forEach(relation -> relation(walk, visit.path(), relation, json)));
        json.close();
        json.close();
    }

    static void properties(Traits traits, JsonWriter json) {
        json.open();
        traits.properties()
                .all()
                .forEach((key, entry) -> json.key(key).string(entry.value().value()));
        json.close();
    }

    private static void relation(Walk walk, CharSequence holder, Walk.Relation relation, JsonWriter json) {
        String prefix = holder.isEmpty() ? "" : holder + "/";
        Function<Walk.End, String> path = end -> prefix + Paths.of(walk.wayTo(end));
        json.key(Paths.below(holder, relation.link().name())).open();
        json.key(Key.FROM).strings(relation.from(), path);
        json.key(Key.TO).strings(relation.to(), path);
        json.key(Key.DIRECTIONAL).bool(relation.link().isDirectional());
        properties(relation.link().traits(), json.key(Key.PROPERTIES));
        json.close();
    }
}
