package example;

import dev.quintet.diagnostics.Source;
import dev.quintet.rado.Rado;
import java.util.List;
import java.util.Map;

final class Main {
    public static void main(String[] args) {
        Source game = Source.of("game", "node Hall { start }");
        List<String> nodes = Rado.check(game).orThrow().compile(Map.of()).orThrow().nodes();
        if (!nodes.equals(List.of("Hall"))) {
            throw new AssertionError(nodes);
        }
    }
}
