package dev.quintet.rado.solver.lower;

import dev.quintet.rado.solver.term.Term;
import dev.quintet.rado.solver.term.Terms;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Gathers the condition under which an expression panics. */
final class Faults {
    private Term condition = Terms.FALSE;

    /** Leaves an expression that panics whenever it is evaluated, and so has no value. */
    private static final class Certain extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Certain() {
            super(null, null, false, false);
        }
    }

    static RuntimeException certain() {
        return new Certain();
    }

    void panicIf(Term fault) {
        if (fault.equals(Terms.TRUE)) {
            throw certain();
        }
        condition = Terms.or(condition, fault);
    }

    /** Evaluates what is only evaluated under some condition. Returns null if it would always panic. */
    <T> @Nullable T under(Supplier<Term> precondition, Supplier<T> evaluation) {
        Term outer = condition;
        condition = Terms.FALSE;
        T result = null;
        try {
            result = evaluation.get();
        } catch (Certain panic) {
            condition = Terms.TRUE;
        }
        condition = condition.equals(Terms.FALSE) ? outer : Terms.or(outer, Terms.and(precondition.get(), condition));
        return result;
    }

    boolean isClear() {
        return condition.equals(Terms.FALSE);
    }

    /** Returns the condition so far, and starts afresh. */
    Term take() {
        Term taken = condition;
        condition = Terms.FALSE;
        return taken;
    }
}
