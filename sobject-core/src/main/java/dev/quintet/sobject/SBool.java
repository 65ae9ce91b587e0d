package dev.quintet.sobject;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** True or false. */
public final class SBool extends SObject {
    /** True, without a class. */
    public static final SBool TRUE = new SBool(true, null);
    /** False, without a class. */
    public static final SBool FALSE = new SBool(false, null);

    private final boolean value;

    private SBool(boolean value, @Nullable String className) {
        super(className);
        this.value = value;
    }

    /** Returns the object for a value. */
    public static SBool of(boolean value) {
        return value ? TRUE : FALSE;
    }

    @Override
    public Type type() {
        return Type.BOOL;
    }

    @Override
    public SBool withClass(@Nullable String name) {
        return new SBool(value, checkedClass(name));
    }

    @Override
    public Optional<Boolean> truth() {
        return Optional.of(value);
    }

    @Override
    public boolean asBoolean() {
        return value;
    }

    @Override
    public long asLong() {
        return value ? 1 : 0;
    }

    @Override
    public double asDouble() {
        return value ? 1 : 0;
    }

    @Override
    public String asString() {
        return Boolean.toString(value);
    }
}
