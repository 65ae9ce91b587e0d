package dev.quintet.sobject;

import dev.quintet.diagnostics.DiagnosticException;

/** An evaluation under way. A {@link ClassEnvironment} evaluates through it, so that limits hold and rings are found. */
public interface Evaluation {
    /** Returns the environment. */
    Environment environment();

    /** Evaluates an operand or argument, as deeply as this evaluation does. */
    SObject eval(SObject object);

    /** Evaluates an object and the values of the arrays in it. */
    SObject evalDeep(SObject object);

    /** Counts work toward the limit of steps. */
    void spend(long steps);

    /** Makes the exception that ends this evaluation. The environment gets it as a {@link Message} too. */
    DiagnosticException failure(String id, String text);
}
