package dev.quintet.rauzy;

import dev.quintet.diagnostics.Limits;
import dev.quintet.diagnostics.Result;
import dev.quintet.diagnostics.Source;
import dev.quintet.rauzy.check.LibraryPath;
import dev.quintet.rauzy.expand.Matching;
import dev.quintet.rauzy.expand.Selection;
import dev.quintet.rauzy.model.Linked;
import dev.quintet.rauzy.model.Part;
import dev.quintet.rauzy.write.Document;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * A checked model with its library. Immutable and thread-safe. Instances share the structure of their class, so a model
 * is no larger than its files however many objects it stands for.
 *
 * <p>Two models are equal if their {@link #definition()} and {@link #library()} are. To ask whether they stand for the
 * same system, use {@link #diff}. Work that passes the limits under which the model was loaded throws
 * {@link dev.quintet.diagnostics.DiagnosticException}.
 */
public final class Model {
    private final Linked linked;
    private final Part root;

    Model(Linked linked) {
        this.linked = linked;
        this.root = Objects.requireNonNull(linked.root());
    }

    /** Checks a definition that uses no classes. */
    public static Result<Model> of(ObjectDefinition root) {
        return of(root, Library.builder().build());
    }

    /** Checks a definition and its library under the default limits. */
    public static Result<Model> of(ObjectDefinition root, Library library) {
        return of(root, library, Limits.standard());
    }

    /**
     * Checks a definition and its library. Diagnostics point into the text that saving them would write.
     *
     * @throws IllegalArgumentException if the library is not empty and the root does not say where it is kept
     */
    public static Result<Model> of(ObjectDefinition root, Library library, Limits limits) {
        if (root.library().isEmpty() && !library.equals(Library.builder().build())) {
            throw new IllegalArgumentException("the root must name its library's file, as in library(\"parts.rau\")");
        }
        return Result.catching(() -> Rauzy.load(
                Source.of("<model>", SavedForm.of(root, limits).text()),
                limits,
                path -> Source.of(path, SavedForm.of(library, limits).text())));
    }

    /** Returns the root object, whose path is empty. */
    public ModelObject root() {
        return new ModelObject(linked, null, root);
    }

    /** Returns the object at a path from the root, such as {@code car2/wheel}. */
    public Optional<ModelObject> object(String path) {
        return root().object(path);
    }

    /** Returns the root as it is written, to be edited and checked again with {@link #of}. Each call makes it anew. */
    public ObjectDefinition definition() {
        return linked.limits().onDeepStack(() -> Definitions.of(root.syntax()));
    }

    /** Returns the library as it is written, which is empty if the model names none. Each call makes it anew. */
    public Library library() {
        return linked.limits().onDeepStack(() -> Definitions.of(linked.library()));
    }

    /** Returns the whole model with its classes expanded. */
    public Expansion resolve() {
        return new Expansion(linked, root, Selection.ALL);
    }

    /**
     * Returns the objects down to a depth, where the root is at 0. Each end of a relation moves up to its nearest kept
     * ancestor, and a relation is dropped if that is its own holder.
     *
     * @throws IllegalArgumentException if the depth is negative
     */
    public Expansion abstractToDepth(int depth) {
        if (depth < 0) {
            throw new IllegalArgumentException("a depth cannot be negative");
        }
        return new Expansion(linked, root, new Selection.ToDepth(depth));
    }

    /** Returns the objects that have a property, and their ancestors. Ends move as in {@link #abstractToDepth}. */
    public Expansion abstractWhere(String key, String value) {
        return new Expansion(linked, root, Matching.property(linked, key, value));
    }

    /** Returns what changes from this model to another once both are resolved, in an order that depends on no file. */
    public List<Difference> diff(Model other) {
        return new Comparison(linked).run(root, other.root);
    }

    /**
     * Saves the model, and its library where the model names it, so that {@link Rauzy#read} gives an equal model. Each
     * file is replaced whole or not at all, and a library that is already there and equal is left as it is.
     *
     * @throws FileAlreadyExistsException if the library would replace a file that is not a valid library
     */
    public void save(Path file) throws IOException {
        ObjectDefinition definition = definition();
        Document model = SavedForm.of(definition, linked.limits());
        if (definition.library().isPresent()) {
            saveLibrary(new LibraryPath(definition.library().get()).beside(file), file);
        }
        model.save(file);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Model that
                && linked.limits()
                        .onDeepStack(() -> definition().equals(that.definition())
                                && library().equals(that.library()));
    }

    @Override
    public int hashCode() {
        return linked.limits().onDeepStack(() -> definition().hashCode());
    }

    @Override
    public String toString() {
        return "Model[" + linked.source() + "]";
    }

    private void saveLibrary(Path file, Path modelFile) throws IOException {
        Path absolute = file.toAbsolutePath().normalize();
        if (absolute.equals(modelFile.toAbsolutePath().normalize())) {
            throw new FileAlreadyExistsException(file.toString(), null, "the model keeps its library under this name");
        }
        Library library = library();
        if (Files.exists(file)) {
            // The path comes from the model's text, which must not be able to have just any file overwritten.
            Library present = Rauzy.loadLibrary(Source.read(file), linked.limits())
                    .value()
                    .orElseThrow(() -> new FileAlreadyExistsException(file.toString(), null, "it is not a library"));
            if (linked.limits().onDeepStack(() -> present.equals(library))) {
                return;
            }
        }
        Document text = SavedForm.of(library, linked.limits());
        Path folder = file.getParent();
        if (folder != null && !Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        text.save(file);
    }
}
