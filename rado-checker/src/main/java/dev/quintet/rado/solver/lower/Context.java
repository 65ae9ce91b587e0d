package dev.quintet.rado.solver.lower;

import dev.quintet.diagnostics.Limits;
import dev.quintet.rado.program.Program;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * What the work on all of a program's actions shares, on any thread.
 *
 * @param formulas the functions without parameters that are known to depend on the state alone, by index
 */
record Context(Program program, Limits limits, Layout layout, Map<Integer, Formula> formulas) {
    /** A function's result, and a bound on the depth of the calls that it makes. */
    record Formula(Symbol result, int calls) {}

    Context(Program program, Limits limits) {
        this(program, limits, new Layout(program), new ConcurrentHashMap<>());
    }
}
