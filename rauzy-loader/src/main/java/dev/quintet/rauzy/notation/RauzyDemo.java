package dev.quintet.rauzy.notation;

import dev.quintet.diagnostics.Result;
import dev.quintet.diagnostics.Source;
import dev.quintet.diagnostics.Workspace;
import dev.quintet.diagnostics.notation.Demo;
import dev.quintet.rauzy.check.Loader;
import dev.quintet.rauzy.expand.Drawing;
import dev.quintet.rauzy.expand.Selection;
import dev.quintet.rauzy.model.Linked;
import dev.quintet.rauzy.model.Part;
import java.util.List;
import java.util.Map;

/** Draws a model, or the classes of a library side by side. */
final class RauzyDemo implements Demo {
    private static final Input DEPTH = new Input("depth", "Levels to draw (empty for all)", "", false);

    @Override
    public List<Input> inputs() {
        return List.of(DEPTH);
    }

    @Override
    public Result<List<View>> run(Source source, Workspace workspace, Map<String, String> inputs) {
        String depth = inputs.getOrDefault(DEPTH.name(), DEPTH.initial()).strip();
        return Result.catching(
                () -> new Loader(source, workspace).either().result().map(it -> views(it, depth)));
    }

    private static List<View> views(Linked linked, String depth) {
        if (!depth.matches("[0-9]{0,9}")) {
            return List.of(new Text("Levels to draw", "Type a whole number, or nothing to draw every level."));
        }
        Selection selection = depth.isEmpty() ? Selection.ALL : new Selection.ToDepth(Integer.parseInt(depth));
        Part root = linked.root();
        return root != null
                ? List.of(new Picture("Model", Drawing.of(linked, root, selection)))
                : List.of(new Picture("Classes", Drawing.ofClasses(linked, selection)));
    }
}
