package dev.quintet.rauzy.model;

import java.util.ArrayList;
import java.util.List;

/** Paths of names, joined by {@code /} and escaped as in JSON Pointer. */
public final class Paths {
    private Paths() {}

    public static String escape(String name) {
        return name.replace("~", "~0").replace("/", "~1");
    }

    /** Returns the names in a path. The empty path has none. */
    public static List<String> split(String path) {
        List<String> names = new ArrayList<>();
        if (!path.isEmpty()) {
            for (String name : path.split("/", -1)) {
                names.add(name.replace("~1", "/").replace("~0", "~"));
            }
        }
        return names;
    }

    public static String of(List<Part> parts) {
        StringBuilder path = new StringBuilder();
        parts.forEach(part -> append(path, part.name()));
        return path.toString();
    }

    /** Returns the path of something that is held by what the first path leads to. */
    public static String below(CharSequence holder, String name) {
        return append(new StringBuilder(holder), name).toString();
    }

    public static StringBuilder append(StringBuilder path, String name) {
        return path.append(path.isEmpty() ? "" : "/").append(escape(name));
    }
}
