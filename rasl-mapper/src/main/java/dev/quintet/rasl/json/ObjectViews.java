package dev.quintet.rasl.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.AbstractList;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Shows maps, lists, records and beans as a JSON tree without copying them. Only what a request looks up is read, so
 * the rest may be of any size or type, and may refer back to its owner.
 */
final class ObjectViews {
    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

    // A request may come to one object once for each variable, so a node that takes time to make is kept.
    private final IdentityHashMap<Object, JsonNode> made = new IdentityHashMap<>();

    JsonNode of(@Nullable Object value) {
        if (value instanceof String text) {
            return NODES.textNode(text);
        } else if (value == null) {
            return NODES.nullNode();
        } else if (value instanceof JsonNode node) {
            return node;
        } else if (value instanceof Integer || value instanceof Long || value instanceof Boolean) {
            return NODES.textNode(value.toString());
        } else if (value instanceof BigDecimal number) {
            return NODES.numberNode(number);
        } else if (value instanceof Double number) {
            return NODES.numberNode(number);
        } else if (value instanceof Optional<?> optional) {
            return of(optional.orElse(null));
        }
        Layout layout = Layout.of(value.getClass());
        if (layout instanceof Layout.Bean bean) {
            return object(bean.names(), name -> bean.get(value, name));
        }
        return made.computeIfAbsent(value, it -> layout instanceof Layout.Container ? container(it) : Beans.toTree(it));
    }

    private JsonNode container(Object value) {
        if (value instanceof Collection<?> entries) {
            return list(new ArrayList<>(entries));
        } else if (value instanceof Map<?, ?> map && map.keySet().stream().allMatch(String.class::isInstance)) {
            return object(map.keySet(), map::get);
        }
        return Beans.toTree(value);
    }

    private JsonNode list(List<?> entries) {
        return new ArrayNode(NODES, new AbstractList<JsonNode>() {
            @Override
            public JsonNode get(int position) {
                return of(entries.get(position));
            }

            @Override
            public int size() {
                return entries.size();
            }
        });
    }

    private JsonNode object(Set<?> keys, Function<String, @Nullable Object> members) {
        return new ObjectNode(NODES, new AbstractMap<String, JsonNode>() {
            @Override
            public @Nullable JsonNode get(Object key) {
                Object member = members.apply((String) key);
                return member == null ? null : of(member);
            }

            @Override
            @SuppressWarnings("unchecked") // both callers pass only strings
            public Set<String> keySet() {
                return (Set<String>) keys;
            }

            @Override
            public Set<Map.Entry<String, JsonNode>> entrySet() {
                return keySet().stream()
                        .collect(Collectors.toMap(key -> key, key -> of(members.apply(key))))
                        .entrySet();
            }
        });
    }
}
