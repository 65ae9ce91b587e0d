package dev.quintet.rasl;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;

/** A random definition, and random data that fits it. It shares no code with the mapper. */
final class RandomForm {
    private static final List<String> PIECES = List.of(
            " ", "\t", "\n", "\r", "\r\n", "<", ">", "&", "\"", "'", "\\", "]]>", "&amp;", "<!--", "a", "é", "😀",
            "\u0085", "\u2028", "\u00A0", "\uFEFF", "\uFFFD", "\u007F", "{", "}");

    private final Random random;
    private final Part root;
    private int names;

    /** Adds the values of some items to the entry that they draw on. */
    private interface Filler {
        void fill(ObjectNode entry, int treeDepth);
    }

    private record Part(String text, Filler filler) {}

    RandomForm(long seed) {
        random = new Random(seed);
        root = block("", 0, List.of());
    }

    String definition() {
        return (names % 2 == 0 ? "Doc " : "") + "root " + root.text();
    }

    ObjectNode data() {
        ObjectNode data = JsonNodeFactory.instance.objectNode();
        root.filler().fill(data, 0);
        return data;
    }

    private Part block(String group, int depth, List<Part> given) {
        List<Part> parts = new ArrayList<>(given);
        for (int i = random.nextInt(5); i > 0; i--) {
            parts.add(item(group, depth));
        }
        if (random.nextInt(3) == 0) {
            parts.add(variable("%s", group, ""));
        }
        StringJoiner text = new StringJoiner(random.nextBoolean() ? "; " : ",\n", "{ ", " }");
        parts.forEach(part -> text.add(part.text()));
        return new Part(
                text.toString(),
                (entry, level) -> parts.forEach(part -> part.filler().fill(entry, level)));
    }

    private Part item(String group, int depth) {
        String name = name();
        String suffix = List.of("", ":?", ": 18").get(random.nextInt(3));
        return switch (random.nextInt(depth < 3 ? 8 : 5)) {
            case 0 -> variable(name + " = %s", group, suffix);
            case 1 -> variable(name + " {%s}", group, suffix);
            case 2 -> constant(name + (random.nextBoolean() ? " = %s" : " {%s}"));
            case 3 -> new Part(name + (random.nextBoolean() ? " = ?" : " {?}"), (entry, level) -> {});
            case 4 -> group.isEmpty() ? plainList(name) : valueAndParent(name, group);
            case 5 -> {
                Part block = block(group, depth + 1, List.of());
                yield new Part(name + block.text(), block.filler());
            }
            default -> repeated(name, group, depth);
        };
    }

    private Part variable(String pattern, String group, String suffix) {
        String key = name();
        String text = pattern.replace("%s", "{" + group + key + suffix + "}");
        return new Part(text, (entry, level) -> {
            if (!suffix.equals(":?") || random.nextBoolean()) {
                entry.put(key, value());
            }
        });
    }

    private Part constant(String pattern) {
        String string = "'" + value().replace("\\", "\\\\").replace("'", "\\'") + "'";
        return new Part(pattern.replace("%s", string), (entry, level) -> {});
    }

    private Part valueAndParent(String name, String group) {
        return new Part(
                name + " { part = {" + group + name + ".part}; {" + group + name + "} }",
                (entry, level) -> entry.putObject(name).put("part", value()).put("", value()));
    }

    private Part plainList(String name) {
        return new Part(name + "[] {{" + name + "}}", (entry, level) -> {
            ArrayNode list = entry.putArray(name);
            for (int i = random.nextInt(3); i > 0; i--) {
                list.add(value());
            }
        });
    }

    /** A mandatory attribute keeps each entry from being left out. */
    private Part repeated(String name, String outer, int depth) {
        String group = outer + name + ".";
        boolean tree = random.nextInt(3) == 0;
        List<Part> given = new ArrayList<>(List.of(variable("id = %s", group, "")));
        if (tree) {
            given.add(new Part("^" + name + "[]", (entry, level) -> {}));
        }
        Part block = block(group, depth + 1, given);
        return new Part(name + "[] " + block.text(), (entry, level) -> entries(entry, name, block, tree, level));
    }

    private void entries(ObjectNode parent, String name, Part block, boolean tree, int level) {
        ArrayNode list = parent.putArray(name);
        for (int i = level > 2 ? 0 : random.nextInt(3); i > 0; i--) {
            ObjectNode entry = list.addObject();
            block.filler().fill(entry, level);
            if (tree) {
                entries(entry, name, block, true, level + 1);
            }
        }
    }

    private String name() {
        return List.of("n", "é", "名", "_").get(random.nextInt(4)) + names++;
    }

    private String value() {
        int choices = random.nextBoolean() ? PIECES.size() : 5; // the first five are white space
        StringBuilder value = new StringBuilder();
        for (int i = random.nextInt(5); i > 0; i--) {
            value.append(PIECES.get(random.nextInt(choices)));
        }
        return value.toString();
    }
}
