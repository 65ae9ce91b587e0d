package dev.quintet.rauzy;

import dev.quintet.diagnostics.Limit;
import dev.quintet.diagnostics.Source;
import dev.quintet.diagnostics.Workspace;
import dev.quintet.diagnostics.notation.Diagram;
import dev.quintet.rauzy.expand.Drawing;
import dev.quintet.rauzy.expand.FlatWriter;
import dev.quintet.rauzy.expand.NestedWriter;
import dev.quintet.rauzy.expand.Selection;
import dev.quintet.rauzy.model.Linked;
import dev.quintet.rauzy.model.Part;
import dev.quintet.rauzy.write.Document;
import java.io.IOException;

/**
 * All or some objects of a {@link Model}, with their classes expanded. Immutable and thread-safe.
 *
 * <p>Nothing is expanded until a method asks for a result. One that would pass the model's limits throws
 * {@link dev.quintet.diagnostics.DiagnosticException}, before it has written anything.
 */
public final class Expansion {
    private final Linked linked;
    private final Part root;
    private final Selection selection;

    Expansion(Linked linked, Part root, Selection selection) {
        this.linked = linked;
        this.root = root;
        this.selection = selection;
    }

    /** Returns a model of these objects that has no classes and no library. */
    public Model toModel() {
        Workspace unsized = Workspace.standard().withLimits(linked.limits().with(Limit.SIZE, Long.MAX_VALUE));
        return Rauzy.load(Source.of("<expanded>", toJson()), unsized).orThrow();
    }

    /** Returns the text of {@link #toModel()}. Unknown members are kept, and inherited like properties. */
    public String toJson() {
        return nested().text();
    }

    /** Writes {@link #toJson()} without holding it in memory. */
    public void writeJson(Appendable out) throws IOException {
        nested().writeTo(out);
    }

    /**
     * Returns a JSON object of two tables by path: {@code objects} has the properties of each object, and
     * {@code relations} has {@code from}, {@code to}, {@code directional} and {@code properties}.
     */
    public String toFlatJson() {
        return flat().text();
    }

    /** Writes {@link #toFlatJson()} without holding it in memory. */
    public void writeFlatJson(Appendable out) throws IOException {
        flat().writeTo(out);
    }

    /** Returns the objects below the root as nested boxes, and the relations as lines. */
    public Diagram toDiagram() {
        return Drawing.of(linked, root, selection);
    }

    private Document nested() {
        return new Document(
                linked.limits(), linked.source().unplaced(), json -> NestedWriter.write(linked, root, selection, json));
    }

    private Document flat() {
        return new Document(
                linked.limits(), linked.source().unplaced(), json -> FlatWriter.write(linked, root, selection, json));
    }
}
