package dev.quintet.rauzy.check;

import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.diagnostics.DiagnosticException;
import dev.quintet.diagnostics.Limit;
import dev.quintet.diagnostics.Limits;
import dev.quintet.diagnostics.Result;
import dev.quintet.diagnostics.Source;
import dev.quintet.diagnostics.Wording;
import dev.quintet.diagnostics.Workspace;
import dev.quintet.rauzy.limit.Budget;
import dev.quintet.rauzy.model.Linked;
import dev.quintet.rauzy.syntax.Declarations;
import dev.quintet.rauzy.syntax.Findings;
import dev.quintet.rauzy.syntax.Json;
import dev.quintet.rauzy.syntax.Key;
import dev.quintet.rauzy.syntax.LibrarySyntax;
import dev.quintet.rauzy.syntax.Name;
import dev.quintet.rauzy.syntax.Nature;
import dev.quintet.rauzy.syntax.ObjectSyntax;
import dev.quintet.rauzy.syntax.RauzySyntax;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Runs the stages of loading one file. Only a syntax error stops it. After any other, the later stages pass over what
 * was refused and keep quiet about what it might have explained.
 */
public final class Loader {
    private static final String NOT_FOUND = "rauzy/library-not-found";

    private final Source source;
    private final Limits limits;
    private final Libraries libraries;

    /** Finds the library at a relative path. */
    @FunctionalInterface
    public interface Libraries {
        Source find(LibraryPath path) throws IOException;
    }

    /** What was understood of a file, errors or not, and all that was found wrong. */
    public record Outcome(Optional<Linked> linked, List<Diagnostic> diagnostics) {
        public Result<Linked> result() {
            return linked.isPresent() ? Result.of(linked.get(), diagnostics) : Result.failure(diagnostics);
        }
    }

    public Loader(Source source, Limits limits, Libraries libraries) {
        this.source = source;
        this.limits = limits;
        this.libraries = libraries;
    }

    public Loader(Source source, Workspace workspace) {
        this(source, workspace.limits(), path -> path.read(source, workspace));
    }

    public Outcome model() {
        return load(this::asModel);
    }

    public Outcome library() {
        return load(this::asLibrary);
    }

    /** Loads a model or a library, whichever the file is. */
    public Outcome either() {
        return load(this::asEither);
    }

    private Outcome load(Function<Json, Outcome> reading) {
        Result<Json> parsed = RauzySyntax.parse(source, limits);
        return parsed.hasErrors()
                ? new Outcome(Optional.empty(), parsed.diagnostics())
                : limits.onDeepStack(() -> reading.apply(parsed.orThrow()));
    }

    private Outcome asEither(Json root) {
        String nature = Declarations.natureOf(root);
        if (nature.equalsIgnoreCase(Nature.LIBRARY.word())) {
            return asLibrary(root);
        }
        Outcome model = asModel(root);
        if (nature.equalsIgnoreCase(Nature.OBJECT.word()) || !mayBeLibrary(root)) {
            return model;
        }
        // The nature is missing or misspelt, and the wrong guess would bury that under follow-on errors.
        Outcome library = asLibrary(root);
        return library.diagnostics().size() < model.diagnostics().size() ? library : model;
    }

    private static boolean mayBeLibrary(Json root) {
        return root.type() == Json.Type.OBJECT
                && root.members().stream()
                        .map(member -> member.key().text())
                        .allMatch(key -> Nature.OBJECT.key(key) == Nature.LIBRARY.key(key));
    }

    private Outcome asLibrary(Json root) {
        return attempt((reader, findings) -> link(null, source, reader.library(root), findings));
    }

    private Outcome asModel(Json root) {
        return attempt((reader, findings) -> {
            ObjectSyntax model = reader.model(root);
            Name path = model.library();
            Source file = path == null ? null : find(path, findings);
            if (file != null) {
                return link(model, file, read(file, reader, findings), findings);
            }
            boolean wanted = path != null || model.refused().contains(Key.LIBRARY);
            return link(model, null, wanted ? LibrarySyntax.UNREADABLE : LibrarySyntax.NONE, findings);
        });
    }

    private Outcome attempt(BiFunction<Declarations, Findings, Linked> stages) {
        Findings findings = new Findings();
        Budget steps = new Budget(limits, Limit.STEPS, source.unplaced(), "the model declares too many names");
        try {
            Linked linked = stages.apply(new Declarations(findings, steps), findings);
            return new Outcome(Optional.of(linked), findings.inOrder(source));
        } catch (DiagnosticException pastALimit) {
            List<Diagnostic> all = new ArrayList<>(findings.inOrder(source));
            all.addAll(pastALimit.diagnostics());
            return new Outcome(Optional.empty(), all);
        }
    }

    private @Nullable Source find(Name name, Findings findings) {
        LibraryPath path = new LibraryPath(name.text());
        if (path.isAbsolute()) {
            findings.add(Diagnostic.error(NOT_FOUND, name.span(), "the library path " + name.quoted() + " is absolute")
                    .withHint("write it relative to the model's file, so that the two can move together"));
            return null;
        }
        try {
            return libraries.find(path);
        } catch (IOException e) {
            String message = "cannot read the library " + name.quoted() + ": " + Wording.reason(e);
            findings.add(Diagnostic.error(NOT_FOUND, name.span(), message)
                    .withHint("the path is relative to the model's file, and includes any extension"));
            return null;
        }
    }

    private LibrarySyntax read(Source file, Declarations reader, Findings findings) {
        Result<Json> parsed = RauzySyntax.parse(file, limits);
        parsed.diagnostics().forEach(findings::add);
        return parsed.value().map(reader::library).orElse(LibrarySyntax.UNREADABLE);
    }

    private Linked link(
            @Nullable ObjectSyntax model, @Nullable Source librarySource, LibrarySyntax library, Findings findings) {
        Linked linked = new Linker(library, findings).link(source, model, librarySource, limits);
        EndResolver.resolve(linked, findings);
        return linked;
    }
}
