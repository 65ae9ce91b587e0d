package dev.quintet.rado;

import dev.quintet.rado.program.Draw;

/** Opens a model to the solver's tests, which live in another package. */
public final class Internals {
    private Internals() {}

    public static Draw drawOf(Model model) {
        return model.draw();
    }
}
