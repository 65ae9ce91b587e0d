package dev.quintet.fuzz;

import static dev.quintet.fuzz.Target.LIMITS;
import static dev.quintet.fuzz.Target.NO_FILES;

import dev.quintet.diagnostics.Source;
import dev.quintet.rauzy.Expansion;
import dev.quintet.rauzy.Model;
import dev.quintet.rauzy.Rauzy;
import java.util.List;

/** The transformations of a Rauzy model. An input is a model and its library. */
final class RauzyWork {
    private RauzyWork() {}

    static void resolve(byte[] input) {
        Pair files = Pair.split(input);
        Model model =
                Rauzy.load(files.first(), LIMITS, unused -> files.second()).orThrow();
        for (Expansion expansion : List.of(model.resolve(), model.abstractToDepth(1))) {
            expansion.toFlatJson();
            expansion.toDiagram().toDot();
            Source written = Source.of("written", expansion.toJson());
            boolean valid = Rauzy.check(written, NO_FILES).stream()
                    .noneMatch(it -> it.isError() && !it.code().startsWith("limit/"));
            Target.require(valid, "a resolved model checks without errors");
        }
        Target.require(model.diff(model.resolve().toModel()).isEmpty(), "resolving changes nothing");
    }
}
