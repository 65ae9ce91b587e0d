package dev.quintet.fuzz;

import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.diagnostics.DiagnosticException;
import dev.quintet.diagnostics.Limit;
import dev.quintet.diagnostics.Limits;
import dev.quintet.diagnostics.TerminalRenderer;
import dev.quintet.diagnostics.Workspace;
import dev.quintet.diagnostics.notation.Notation;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.function.Supplier;

/**
 * One thing to fuzz.
 *
 * @param notation whose grammar gives the fuzzer its words
 * @param seeds the inputs to start from
 * @param work throws {@link DiagnosticException} for bad input, and anything else for a fault
 */
record Target(String name, Notation notation, Supplier<List<byte[]>> seeds, Work work) {
    /** Low enough for a runaway input to cost milliseconds, so that a time-out means a limit that does not hold. */
    static final Limits LIMITS = Limits.standard()
            .with(Limit.OUTPUT, 100_000)
            .with(Limit.STEPS, 100_000)
            .with(Limit.STATES, 500)
            .with(Limit.CONFIGS, 16);

    static final Workspace NO_FILES = Workspace.standard().withLimits(LIMITS).withLoader(path -> {
        throw new NoSuchFileException(path.toString());
    });

    @FunctionalInterface
    interface Work {
        void run(byte[] input);
    }

    /** Tells whether the input gave a result and not a diagnostic. */
    boolean accepts(byte[] input) {
        try {
            work.run(input);
            return true;
        } catch (DiagnosticException badInput) {
            render(badInput.diagnostics());
            return false;
        }
    }

    /** A span that lies outside its source shows only when it is drawn. */
    static void render(List<Diagnostic> diagnostics) {
        diagnostics.forEach(TerminalRenderer.plain()::render);
    }

    static void require(boolean holds, String rule) {
        if (!holds) {
            throw new AssertionError(rule);
        }
    }
}
