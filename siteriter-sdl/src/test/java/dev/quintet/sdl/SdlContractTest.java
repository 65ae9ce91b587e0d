package dev.quintet.sdl;

import dev.quintet.diagnostics.notation.Notation;
import dev.quintet.harness.NotationContract;
import dev.quintet.sdl.notation.SdlNotation;
import java.util.List;
import java.util.function.IntFunction;

class SdlContractTest extends NotationContract {
    @Override
    protected Notation notation() {
        return new SdlNotation();
    }

    /** Nothing nests in the syntax. */
    @Override
    protected List<IntFunction<String>> nestings() {
        return List.of();
    }
}
