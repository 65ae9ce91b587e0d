package dev.quintet.diagnostics.notation;

import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.diagnostics.Limits;
import dev.quintet.diagnostics.Source;
import dev.quintet.diagnostics.Workspace;
import java.util.List;
import java.util.Optional;

/**
 * One notation, as the command, the editors and the test harness see it. Implementations are found with
 * {@link java.util.ServiceLoader}, are cheap to construct and thread-safe, and never throw for bad input.
 */
public interface Notation {
    /** Returns the short name that {@code --as} takes and that diagnostic codes start with, such as "sdl". */
    String name();

    /** Returns the name for people, such as "SiteRiter SDL". */
    String title();

    /** Returns the file extensions, in lower case and without the dot. The first is that of the text form. */
    List<String> extensions();

    /** Tells whether a file whose extension no notation claims is in this one. */
    default boolean recognizes(Source source) {
        return false;
    }

    /** Returns the .g4 files that the parser was generated from, a lexer grammar first. */
    List<Source> grammar();

    /** Returns the tokens and the parse tree, as far as the text has them, and the syntax errors. */
    Parse parse(Source source, Limits limits);

    /** Returns every error and warning. Files that the source names are read through the workspace. */
    List<Diagnostic> check(Source source, Workspace workspace);

    /** Returns the outline and the definitions, or nothing if the text is too broken to have them. */
    default Optional<Index> index(Source source, Workspace workspace) {
        return Optional.empty();
    }

    /** Returns what the preview page shows of a file at work. */
    default Optional<Demo> demo() {
        return Optional.empty();
    }

    /** Returns an explanation for each of this notation's codes. */
    List<Explanation> explanations();
}
