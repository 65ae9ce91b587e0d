package dev.quintet.rauzy;

import dev.quintet.diagnostics.Wording;
import java.util.Locale;
import java.util.Optional;

/**
 * One way in which two resolved models differ.
 *
 * @param change what happened
 * @param subject what kind of thing the path leads to
 * @param path the object or relation
 * @param detail the member that differs, or nothing if the whole was added or removed with all that it holds
 */
public record Difference(Change change, Subject subject, String path, Optional<Detail> detail) {
    /** What happened on the way from the first model to the second. */
    public enum Change {
        /** Only the second has it. */
        ADDED,
        /** Only the first has it. */
        REMOVED,
        /** Both have it, with other values. */
        CHANGED
    }

    /** What a path leads to. */
    public enum Subject {
        /** An object. */
        OBJECT,
        /** A relation. */
        RELATION
    }

    /** The kinds of thing that can differ inside an object or a relation. */
    public enum Kind {
        /** A property. */
        PROPERTY,
        /** One of {@code from}, {@code to} and {@code directional}. Ends are paths from the root. */
        MEMBER,
        /** An unknown member. */
        EXTENSION
    }

    /**
     * A value that differs.
     *
     * @param kind what it is
     * @param name its key
     * @param before its value in the first model, as JSON
     * @param after its value in the second model, as JSON
     */
    public record Detail(Kind kind, String name, Optional<String> before, Optional<String> after) {}

    /** Returns one line for people, which starts with {@code +}, {@code -} or {@code ~}. */
    @Override
    public String toString() {
        String sign = switch (change) {
            case ADDED -> "+ ";
            case REMOVED -> "- ";
            case CHANGED -> "~ ";
        };
        String place = path.isEmpty() ? "the root" : word(subject) + " " + path;
        return Wording.printable(sign + place + detail.map(Difference::describe).orElse(""));
    }

    private static String describe(Detail detail) {
        String arrow = detail.before().isPresent() && detail.after().isPresent() ? " -> " : "";
        return ", " + (detail.kind() == Kind.MEMBER ? "" : word(detail.kind()) + " ") + detail.name() + ": "
                + detail.before().orElse("") + arrow + detail.after().orElse("");
    }

    private static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}
