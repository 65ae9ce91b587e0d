package dev.quintet.sobject;

import dev.quintet.diagnostics.notation.Notation;
import dev.quintet.harness.NotationContract;
import dev.quintet.sobject.notation.SObjectNotation;
import java.util.List;
import java.util.function.IntFunction;

class SObjectContractTest extends NotationContract {
    @Override
    protected Notation notation() {
        return new SObjectNotation();
    }

    @Override
    protected List<IntFunction<String>> nestings() {
        return List.of(
                depth -> "[".repeat(depth) + "]".repeat(depth),
                depth -> "[k: ".repeat(depth) + "$x" + "]".repeat(depth),
                depth -> "(".repeat(depth) + "1" + ")".repeat(depth),
                depth -> "(1" + " + 1".repeat(depth) + ")",
                depth -> "(" + "!".repeat(depth) + "a)",
                depth -> "(" + "-".repeat(depth) + " a)",
                depth -> "(a" + ".b".repeat(depth) + ")",
                depth -> "(" + "a ? ".repeat(depth) + "b" + " : c".repeat(depth) + ")",
                depth -> "(a(".repeat(depth / 2) + "))".repeat(depth / 2),
                depth -> "% ".repeat(depth) + "id" + ":%".repeat(depth),
                depth -> "$<<".repeat(depth) + "a" + ">>".repeat(depth),
                depth -> "\"$" + "(".repeat(depth) + ")".repeat(depth) + "\"");
    }
}
