package dev.quintet.diagnostics.notation;

import dev.quintet.diagnostics.Span;
import java.util.List;

/** What one file declares and uses, for an editor. Immutable. */
public interface Index {
    /**
     * One use of a name.
     *
     * @param span the name where it is used
     * @param target its declaration, whose children may be left out
     */
    record Reference(Span span, Symbol target) {}

    /** Returns the declarations of the file itself, nested and in order. */
    List<Symbol> outline();

    /** Returns the uses of names in the file and in the files that it names. */
    default List<Reference> references() {
        return List.of();
    }

    /**
     * Returns the names that make sense at an offset in the file.
     *
     * @param qualifier the dotted path typed before the name, such as {@code [Castle, Hall]} for {@code Castle.Hall.};
     *     it comes apart because the indexed text may be older than what is being typed
     */
    default List<Symbol> completions(int offset, List<String> qualifier) {
        return List.of();
    }

    /**
     * Returns the names that make sense at a place in one of the files that this file names.
     *
     * @param place an empty span in a source that the workspace gave out
     */
    default List<Symbol> completionsIn(Span place, List<String> qualifier) {
        return List.of();
    }
}
