package dev.quintet.preview.document;

import dev.quintet.diagnostics.Source;
import dev.quintet.diagnostics.Workspace;
import dev.quintet.diagnostics.notation.Notation;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Finds the files that a source names, in any notation, by watching what a check of it asks for. */
final class Includes {
    private Includes() {}

    /** Returns the {@link #key} of each file, also of those that are missing and those named indirectly. */
    static Set<Path> of(Notation notation, Source source, Workspace workspace) {
        Set<Path> asked = ConcurrentHashMap.newKeySet();
        notation.check(source, workspace.withLoader(path -> {
            asked.add(key(path));
            return workspace.read(path);
        }));
        return Set.copyOf(asked);
    }

    /**
     * Returns a path in the form in which paths are compared. It is not normalized, because {@code link/../a} need not
     * be the file {@code a}.
     */
    static Path key(Path path) {
        return path.toAbsolutePath();
    }
}
