package dev.quintet.rauzy.model;

import dev.quintet.diagnostics.Limit;
import dev.quintet.diagnostics.Limits;
import dev.quintet.diagnostics.Source;
import dev.quintet.rauzy.limit.Budget;
import dev.quintet.rauzy.syntax.Declaration;
import dev.quintet.rauzy.syntax.LibrarySyntax;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A file with its library, and every name in them looked up as far as errors allow.
 *
 * @param source the file that was asked for
 * @param root the root object, or null if the file is a library
 * @param librarySource the library's file, if there is one that could be read
 * @param bodies each body after all those that it holds
 */
public record Linked(
        Source source,
        @Nullable Part root,
        @Nullable Source librarySource,
        LibrarySyntax library,
        Map<String, Part> objectClasses,
        Map<String, Link> relationClasses,
        List<Body> bodies,
        Forest forest,
        Limits limits) {

    /** Returns the classes as if one object held them, in the order in which they are written. */
    public Body classes() {
        return new Body(
                inOrder(library.objects(), objectClasses), inOrder(library.relations(), relationClasses), Doubt.NONE);
    }

    /** Returns a fresh allowance of steps for one piece of work. */
    public Budget steps() {
        return new Budget(limits, Limit.STEPS, source.unplaced(), "the model takes too much work");
    }

    /** Returns a fresh allowance of characters for one result. */
    public Budget output(String result) {
        return new Budget(limits, Limit.OUTPUT, source.unplaced(), result + " is too large");
    }

    private static <C> List<C> inOrder(List<? extends Declaration> written, Map<String, C> byName) {
        return written.stream()
                .map(it -> Objects.requireNonNull(byName.get(it.name().text())))
                .toList();
    }
}
