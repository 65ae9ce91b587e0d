package dev.quintet.rado.names;

import static dev.quintet.diagnostics.Wording.quote;

import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.diagnostics.Result;
import dev.quintet.diagnostics.Source;
import dev.quintet.diagnostics.Span;
import dev.quintet.diagnostics.Wording;
import dev.quintet.diagnostics.Workspace;
import dev.quintet.rado.support.Findings;
import dev.quintet.rado.syntax.Heading;
import dev.quintet.rado.syntax.RadoSyntax;
import dev.quintet.rado.syntax.SchemaFile;
import dev.quintet.rado.syntax.Statement;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads and parses the files that a schema names, each once. */
final class Includes {
    private final Workspace workspace;
    private final Findings findings;
    private final Map<Path, Result<SchemaFile>> parsed = new HashMap<>();
    private final Map<Span, Optional<Found>> found = new HashMap<>();
    private final Set<String> opened = new HashSet<>();

    /** The files that a statement was included through, innermost first. */
    record Chain(Path file, Span namedAt, @Nullable Chain outer) {}

    /** A file's statements, and where they stand. */
    record Included(Source source, List<Statement> statements, Site site) {}

    private record Found(Path identity, SchemaFile file) {}

    Includes(Workspace workspace, Findings findings) {
        this.workspace = workspace;
        this.findings = findings;
    }

    Site start(SchemaFile root, Site site) {
        opened.addAll(root.opened());
        Optional<Path> identity = root.source().path().map(Includes::identity);
        identity.ifPresent(path -> parsed.put(path, Result.of(root)));
        return identity.map(path -> site.inFile(new Chain(path, root.source().unplaced(), null)))
                .orElse(site);
    }

    /** Tells whether any file so far reaches into something of this name. */
    boolean isOpened(String name) {
        return opened.contains(name);
    }

    /** Returns nothing after reporting why. */
    Optional<Included> include(Heading.Include include, Site site) {
        return found.computeIfAbsent(include.span(), span -> find(include))
                .filter(it -> !closesCycle(it.identity(), include, site.files()))
                .map(it -> new Included(
                        it.file().source(),
                        it.file().statements(),
                        site.inFile(new Chain(it.identity(), include.span(), site.files()))));
    }

    private Optional<Found> find(Heading.Include include) {
        String reason;
        try {
            Path from = include.span().source().path().orElse(Path.of("schema"));
            Path path = from.resolveSibling(include.file());
            Path identity = identity(path);
            Result<SchemaFile> file = parsed.get(identity);
            if (file == null) {
                Path shown = identity(path.normalize()).equals(identity) ? path.normalize() : path;
                file = RadoSyntax.parse(workspace.read(shown), workspace.limits());
                parsed.put(identity, file);
                findings.addAll(file.diagnostics());
                file.value().ifPresent(it -> opened.addAll(it.opened()));
            }
            return file.value().map(it -> new Found(identity, it));
        } catch (IOException e) {
            reason = Wording.reason(e);
        } catch (InvalidPathException e) {
            reason = "it is not a file name on this system";
        }
        String message = "cannot read " + quote(include.file()) + ": " + reason;
        findings.add(Diagnostic.error("rado/file-not-found", include.span(), message)
                .withHint("a file is found relative to the file that names it"));
        return Optional.empty();
    }

    private boolean closesCycle(Path file, Heading.Include include, @Nullable Chain chain) {
        List<Diagnostic.Related> way = new ArrayList<>();
        for (Chain at = chain; at != null; at = at.outer()) {
            if (at.file().equals(file)) {
                Collections.reverse(way);
                findings.add(Diagnostic.error(
                                "rado/include-cycle", include.span(), quote(include.file()) + " includes itself")
                        .withRelated(way));
                return true;
            }
            way.add(new Diagnostic.Related(at.namedAt(), "through this file"));
        }
        return false;
    }

    /** Sees through links where the file is on disk; an editor's unsaved file is known by its name. */
    private static Path identity(Path path) {
        try {
            return path.toRealPath();
        } catch (IOException notOnDisk) {
            return path.toAbsolutePath().normalize();
        }
    }
}
