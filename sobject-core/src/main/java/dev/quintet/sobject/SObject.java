package dev.quintet.sobject;

import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.diagnostics.DiagnosticException;
import dev.quintet.diagnostics.Limit;
import dev.quintet.diagnostics.Limits;
import dev.quintet.sobject.address.PurePath;
import dev.quintet.sobject.address.Replacement;
import dev.quintet.sobject.address.Resolution;
import dev.quintet.sobject.address.Subobjects;
import dev.quintet.sobject.eval.Evaluator;
import dev.quintet.sobject.support.Extended;
import dev.quintet.sobject.support.Faults;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A simple object: a type, an optional class name and data. Immutable and thread-safe.
 *
 * <p>Objects are equal when type, class and data are the same, with no variable resolved; NaN equals itself, and
 * {@code 0.0} is not {@code -0.0}. The natural order is total and agrees with that.
 *
 * <p>Methods that take no {@link Environment} use {@link Environment#getDefault()}. Data that does not fit, such as a
 * string where a number is asked for or a limit that is passed, is a {@link DiagnosticException}.
 */
public abstract sealed class SObject implements Comparable<SObject>
        permits SNil, SBool, SInt, SFloat, SString, SBinary, SArray, SExpression, SReference {
    final @Nullable String className;

    SObject(@Nullable String className) {
        this.className = className;
    }

    /** Returns which of the nine types this is. */
    public abstract Type type();

    /** Returns the class name. */
    public final Optional<String> className() {
        return Optional.ofNullable(className);
    }

    /** Returns this with a class name, or with none for null. The name cannot hold a NUL. */
    public abstract SObject withClass(@Nullable String name);

    /** Returns how deeply objects and references nest inside this: 0 for a number, 1 for a list of numbers. */
    public int depth() {
        return 0;
    }

    /** Returns a lower bound of this object's size in bytes, in any form. Takes constant time. */
    public long weight() {
        return 1L + classWeight();
    }

    /** Tells whether this holds no expression and no variable reference, at any depth. Takes constant time. */
    public boolean isConstant() {
        return true;
    }

    /** Returns the truth value, which an expression or a reference lacks. Nil, zero and what is empty are false. */
    public abstract Optional<Boolean> truth();

    /** Returns the value of a bool, and false for nil. */
    public boolean asBoolean() {
        throw Faults.wrongType(this, "a bool");
    }

    /** Returns the value of an int, 0 or 1 for a bool, and 0 for nil. */
    public long asLong() {
        throw Faults.wrongType(this, "an int");
    }

    /** Returns {@link #asLong()}, which must fit 32 bits. */
    public final int asInt() {
        long value = asLong();
        if (value != (int) value) {
            throw new DiagnosticException(
                    Diagnostic.error(Faults.OUT_OF_RANGE, Faults.nowhere(), value + " does not fit 32 bits"));
        }
        return (int) value;
    }

    /** Returns the value of a float or an int, 0 or 1 for a bool, and 0 for nil. */
    public double asDouble() {
        throw Faults.wrongType(this, "a number");
    }

    /**
     * Returns this as a string. Nil is empty, an array is its values joined, and an object with no natural text is its
     * type in angle brackets. References in a string are left as {@code $name}.
     */
    public String asString() {
        return "<" + type().label() + ">";
    }

    /** Returns the environment's own text for this, or else {@link #asString()}. */
    public final String asString(Environment environment) {
        return environment.display(this).orElseGet(this::asString);
    }

    /** Returns this, which must be an array. */
    public final SArray asArray() {
        if (this instanceof SArray array) {
            return array;
        }
        throw Faults.wrongType(this, "an array");
    }

    /**
     * Returns a value of an array, a character of a string or an operand of an expression. A negative index counts
     * from the end, and one out of bounds gives nil. For other types the result is an index expression.
     */
    public final SObject index(long index) {
        return Subobjects.index(this, SInt.of(index));
    }

    /**
     * Returns part of an array or string, without the upper bound. The bound -1 is the end, -2 is one before, and so
     * on. For other types the result is an index expression.
     */
    public final SObject slice(long lower, long upper) {
        return Subobjects.slice(this, SInt.of(lower), SInt.of(upper));
    }

    /** Returns the last value with the key, or a selection expression if there is none. */
    public final SObject select(SObject key, Environment environment) {
        return Evaluator.run(environment, it -> it.select(this, key));
    }

    /** Selects in the default environment. */
    public final SObject select(SObject key) {
        return select(key, Environment.getDefault());
    }

    /** Calls the method that this selection expression names. If no class takes the call, returns it as an expression. */
    public final SObject call(SArray arguments, Environment environment) {
        SExpression call = SExpression.of(Operator.CALL, this, arguments.withClass(null));
        return this instanceof SExpression callee && callee.operator() == Operator.SELECT
                ? call.eval(environment)
                : call;
    }

    /** Calls in the default environment. */
    public final SObject call(SArray arguments) {
        return call(arguments, Environment.getDefault());
    }

    /** Returns what an address such as {@code .servers[0].port} leads to. What it cannot resolve stays an expression. */
    public final SObject get(String address) {
        return get(SObjects.address(address), Environment.getDefault());
    }

    /** Resolves an address, as made by {@link SObjects#address(String)}. */
    public final SObject get(SObject address, Environment environment) {
        return Evaluator.run(environment, it -> new Resolution(this, it).resolve(address));
    }

    /** Returns the part of this object at a pure address, or nothing if there is none or the address is not pure. */
    public final Optional<SObject> find(String address) {
        return find(SObjects.address(address), Environment.getDefault());
    }

    /** Resolves a pure address, as made by {@link SObjects#address(String)}. */
    public final Optional<SObject> find(SObject address, Environment environment) {
        return Evaluator.run(environment, it -> PurePath.of(address, this, it).flatMap(path -> path.find(this)));
    }

    /**
     * Returns a copy with a value at a pure address, or nothing if the address leads nowhere. Missing keys are added
     * on the way, nil becomes an array, and {@code []} appends.
     */
    public final Optional<SObject> set(String address, SObject value) {
        return set(SObjects.address(address), value, Environment.getDefault());
    }

    /** Sets the value at an address, as made by {@link SObjects#address(String)}. */
    public final Optional<SObject> set(SObject address, SObject value, Environment environment) {
        return Evaluator.run(environment, it -> new Replacement(value, false, it).at(address, this));
    }

    /** Like {@code set}, but an index or slice is replaced by the elements of an array, or removed for nil. */
    public final Optional<SObject> setSlice(String address, SObject elements) {
        return setSlice(SObjects.address(address), elements, Environment.getDefault());
    }

    /** Replaces the slice at an address, as made by {@link SObjects#address(String)}. */
    public final Optional<SObject> setSlice(SObject address, SObject elements, Environment environment) {
        return Evaluator.run(environment, it -> new Replacement(elements, true, it).at(address, this));
    }

    /**
     * Evaluates an expression, a reference or the references in a string, and leaves the values inside an array alone.
     * What cannot be evaluated stays an expression over its evaluated operands.
     */
    public final SObject eval(Environment environment) {
        return Evaluator.run(environment, it -> it.eval(this));
    }

    /** Evaluates in the default environment. */
    public final SObject eval() {
        return eval(Environment.getDefault());
    }

    /** Like {@link #eval(Environment)}, and also evaluates the values of every array but a call's arguments. */
    public final SObject evalDeep(Environment environment) {
        return Evaluator.run(environment, it -> it.evalDeep(this));
    }

    /**
     * Replaces references, at any depth, by what the environment has for them, and evaluates nothing. References in
     * those values stay. Returns this same instance if nothing was replaced.
     */
    public final SObject resolve(Environment environment) {
        return Evaluator.run(environment, it -> it.resolve(this, true));
    }

    /** Like {@link #resolve}, but only if this itself is a string or a reference. */
    public final SObject resolveShallow(Environment environment) {
        return Evaluator.run(environment, it -> it.resolve(this, false));
    }

    /** Compares in the natural order, after resolving the references in strings. Returns -1, 0 or 1. */
    public final int compare(SObject other, Environment environment) {
        return Evaluator.run(environment, it -> it.resolveStrings(this).compareTo(it.resolveStrings(other)));
    }

    /**
     * Orders by type, then data, then class. Ints and floats go together by exact value, strings by code point, and
     * arrays element by element. Returns -1, 0 or 1.
     */
    @Override
    public final int compareTo(SObject other) {
        return Integer.signum(Order.compare(this, other));
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof SObject that && type() == that.type() && Order.compare(this, that) == 0;
    }

    @Override
    public final int hashCode() {
        return Order.hash(this);
    }

    /** Returns this in the {@link Form#TEXT} form. */
    @Override
    public final String toString() {
        Limits roomy = Limits.standard().with(Limit.DEPTH, depth()).with(Limit.OUTPUT, Long.MAX_VALUE);
        return new String(SObjects.write(this, Form.TEXT, roomy), StandardCharsets.US_ASCII);
    }

    final int classWeight() {
        return className == null ? 0 : className.length();
    }

    static @Nullable String checkedClass(@Nullable String name) {
        return name == null ? null : Extended.wellFormed(name);
    }
}
