package dev.quintet.harness;

import dev.quintet.diagnostics.notation.Notation;
import java.util.List;
import java.util.function.IntFunction;

class ToyContractTest extends NotationContract {
    @Override
    protected Notation notation() {
        return new ToyNotation();
    }

    @Override
    protected List<IntFunction<String>> nestings() {
        return List.of(
                depth -> "{".repeat(depth) + "}".repeat(depth),
                depth -> "let a = " + "[".repeat(depth) + "]".repeat(depth) + ";");
    }
}
