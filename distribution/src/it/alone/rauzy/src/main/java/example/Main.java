package example;

import dev.quintet.diagnostics.Source;
import dev.quintet.diagnostics.Workspace;
import dev.quintet.rauzy.Model;
import dev.quintet.rauzy.Rauzy;

final class Main {
    public static void main(String[] args) {
        Source json = Source.of("model", "{\"nature\": \"object\", \"objects\": {\"pump\": {\"nature\": \"object\"}}}");
        Model model = Rauzy.load(json, Workspace.standard()).orThrow();
        if (!model.object("pump").isPresent()) {
            throw new AssertionError(model);
        }
    }
}
