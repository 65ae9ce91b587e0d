package dev.quintet.sdl.notation;

import dev.quintet.diagnostics.Result;
import dev.quintet.diagnostics.Source;
import dev.quintet.diagnostics.Workspace;
import dev.quintet.diagnostics.notation.Demo;
import dev.quintet.sdl.Sdl;
import java.util.List;
import java.util.Map;

/** Shows the page for a key. */
final class SdlDemo implements Demo {
    private static final Input KEY = new Input("key", "Key", "/", false);

    @Override
    public List<Input> inputs() {
        return List.of(KEY);
    }

    @Override
    public Result<List<View>> run(Source source, Workspace workspace, Map<String, String> inputs) {
        return Result.catching(() -> Sdl.load(source, workspace.limits())
                .map(site -> site.page(inputs.getOrDefault(KEY.name(), KEY.initial())))
                .map(page -> List.of(new Page("Page", page), new Text("Page source", page))));
    }
}
