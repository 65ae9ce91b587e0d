package dev.quintet.sobject;

import java.util.Optional;

/** What the objects of one class do. Add it with {@link Environment#withClass}. */
public interface ClassEnvironment {
    /** Returns the class name. The empty name serves all objects that no other class environment does. */
    String name();

    /** Returns what to write in an object's place. Its parts are packed afterwards. */
    default SObject pack(SObject object, Environment environment) {
        return object;
    }

    /** Returns what to use in place of an object that was read. Its parts are already unpacked. */
    default SObject unpack(SObject object, Environment environment) {
        return object;
    }

    /**
     * Calls a method. To fail, throw {@link Evaluation#failure}.
     *
     * @param target the evaluated object of this class
     * @param method the evaluated selector
     * @param arguments the arguments, not evaluated
     * @return the result, or nothing to leave the call as an expression
     */
    default Optional<SObject> call(SObject target, SObject method, SArray arguments, Evaluation evaluation) {
        return Optional.empty();
    }

    /**
     * Evaluates an expression whose first operand is of this class. Only that operand has been evaluated.
     *
     * @return the result, or nothing to keep the expression and have its other operands evaluated
     */
    default Optional<SObject> eval(SExpression expression, Evaluation evaluation) {
        return Optional.empty();
    }
}
