package dev.quintet.rado.solver.lower;

/** Ends the attempt to turn an action into rules. It never leaves this package. */
final class Intractable extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Intractable() {
        super(null, null, false, false);
    }
}
