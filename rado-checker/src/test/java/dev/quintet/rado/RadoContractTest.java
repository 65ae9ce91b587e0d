package dev.quintet.rado;

import dev.quintet.diagnostics.notation.Notation;
import dev.quintet.harness.NotationContract;
import dev.quintet.rado.notation.RadoNotation;
import java.util.List;
import java.util.function.IntFunction;

class RadoContractTest extends NotationContract {
    @Override
    protected Notation notation() {
        return new RadoNotation();
    }

    @Override
    protected List<IntFunction<String>> nestings() {
        return List.of(
                n -> "var V: int { default " + "(".repeat(n) + "1" + ")".repeat(n) + " }",
                n -> "fn F = " + "[".repeat(n) + "1" + "]".repeat(n),
                n -> "if " + "not ".repeat(n) + "true {}",
                n -> "var V: int { default 1" + " + 1".repeat(n) + " }",
                n -> "fn G(x) = x fn F = " + "G(".repeat(n) + "1" + ")".repeat(n),
                n -> "fn F = " + "if true then 1 else ".repeat(n) + "1",
                n -> "trigger T action " + "do { ".repeat(n) + "}".repeat(n),
                n -> "var V: " + "[".repeat(n) + "int" + "]".repeat(n),
                n -> "if true { ".repeat(n) + "}".repeat(n),
                n -> "if false {} else ".repeat(n) + "{}",
                n -> "module M { ".repeat(n) + "}".repeat(n));
    }
}
