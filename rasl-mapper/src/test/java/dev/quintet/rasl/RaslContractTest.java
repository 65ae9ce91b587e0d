package dev.quintet.rasl;

import dev.quintet.diagnostics.notation.Notation;
import dev.quintet.harness.NotationContract;
import dev.quintet.rasl.notation.RaslNotation;
import java.util.List;
import java.util.function.IntFunction;

class RaslContractTest extends NotationContract {
    @Override
    protected Notation notation() {
        return new RaslNotation();
    }

    @Override
    protected List<IntFunction<String>> nestings() {
        return List.of(
                depth -> "a {".repeat(depth) + "{x}" + "}".repeat(depth),
                depth -> "a[] {".repeat(depth) + "^a[]" + "}".repeat(depth),
                depth -> "a = {" + "key.".repeat(depth - 1) + "key}");
    }
}
