package dev.quintet.rauzy;

import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.diagnostics.Limits;
import dev.quintet.diagnostics.Result;
import dev.quintet.diagnostics.Source;
import dev.quintet.diagnostics.Workspace;
import dev.quintet.rauzy.check.Loader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/**
 * Loads Rauzy models and libraries.
 *
 * <pre>{@code
 * Model plant = Rauzy.read(Path.of("plant.rau"));
 * Property power = plant.object("duty/motor").orElseThrow().properties().get("power");
 * }</pre>
 */
public final class Rauzy {
    private Rauzy() {}

    /**
     * Reads a model and its library under the default limits.
     *
     * @throws dev.quintet.diagnostics.DiagnosticException with every mistake in the two files
     */
    public static Model read(Path file) throws IOException {
        return load(Source.read(file), Workspace.standard()).orThrow();
    }

    /**
     * Reads a library on its own under the default limits.
     *
     * @throws dev.quintet.diagnostics.DiagnosticException with every mistake
     */
    public static Library readLibrary(Path file) throws IOException {
        return loadLibrary(Source.read(file), Limits.standard()).orThrow();
    }

    /**
     * Loads a model, and reads its library through the workspace: beside the source's file, or in the working folder if
     * it has none. The workspace's limits also hold for whatever is made of the model.
     */
    public static Result<Model> load(Source source, Workspace workspace) {
        return new Loader(source, workspace).model().result().map(Model::new);
    }

    /** Loads a model whose library comes from the caller, and touches no file. */
    public static Result<Model> load(Source source, Limits limits, LibraryResolver libraries) {
        return new Loader(source, limits, path -> Objects.requireNonNull(libraries.resolve(path.text())))
                .model()
                .result()
                .map(Model::new);
    }

    /** Loads a library on its own. */
    public static Result<Library> loadLibrary(Source source, Limits limits) {
        return new Loader(source, Workspace.standard().withLimits(limits))
                .library()
                .result()
                .map(linked -> limits.onDeepStack(() -> Definitions.of(linked.library())));
    }

    /** Returns the errors and warnings of a file, which may be a model or a library. */
    public static List<Diagnostic> check(Source source, Workspace workspace) {
        return new Loader(source, workspace).either().diagnostics();
    }
}
