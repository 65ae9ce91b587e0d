package dev.quintet.rado.compile;

import dev.quintet.rado.names.Entity;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Gives the entities of one kind their indexes, in the order in which they are asked for. */
final class Numbering {
    private final List<Entity> entities = new ArrayList<>();
    private final Map<Entity, Integer> indexes = new HashMap<>();

    int of(Entity entity) {
        Integer index = indexes.get(entity);
        if (index == null) {
            index = entities.size();
            indexes.put(entity, index);
            entities.add(entity);
        }
        return index;
    }

    Entity get(int index) {
        return entities.get(index);
    }

    <T> List<T> map(Function<Entity, T> make) {
        return List.copyOf(entities).stream().map(make).toList();
    }
}
