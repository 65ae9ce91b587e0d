package dev.quintet.rauzy;

import dev.quintet.diagnostics.notation.Notation;
import dev.quintet.harness.NotationContract;
import dev.quintet.rauzy.notation.RauzyNotation;
import java.util.List;
import java.util.function.IntFunction;

class RauzyContractTest extends NotationContract {
    @Override
    protected Notation notation() {
        return new RauzyNotation();
    }

    @Override
    protected List<IntFunction<String>> nestings() {
        return List.of(
                RauzyContractTest::objects,
                depth -> "{\"nature\": \"library\", \"objects\": {\"A\": " + objects(depth - 2) + "}}",
                depth -> "{\"nature\": \"object\", \"note\": " + "[".repeat(depth) + "]".repeat(depth) + "}");
    }

    /** Each object takes two brackets. */
    private static String objects(int depth) {
        return "{\"nature\": \"object\", \"objects\": {\"a\": ".repeat(depth / 2) + "{\"nature\": \"object\"}"
                + "}}".repeat(depth / 2);
    }
}
