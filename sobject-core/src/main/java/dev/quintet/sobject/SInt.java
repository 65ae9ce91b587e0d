package dev.quintet.sobject;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A signed integer of 64 bits. */
public final class SInt extends SObject {
    private static final int LEAST_SHARED = -128;
    private static final SInt[] SHARED = new SInt[1152];

    static {
        for (int i = 0; i < SHARED.length; i++) {
            SHARED[i] = new SInt(LEAST_SHARED + (long) i, null);
        }
    }

    private final long value;

    private SInt(long value, @Nullable String className) {
        super(className);
        this.value = value;
    }

    /** Returns the object for a value. */
    public static SInt of(long value) {
        long slot = value - LEAST_SHARED;
        return slot >= 0 && slot < SHARED.length ? SHARED[(int) slot] : new SInt(value, null);
    }

    @Override
    public Type type() {
        return Type.INT;
    }

    @Override
    public SInt withClass(@Nullable String name) {
        return new SInt(value, checkedClass(name));
    }

    @Override
    public Optional<Boolean> truth() {
        return Optional.of(value != 0);
    }

    @Override
    public long asLong() {
        return value;
    }

    @Override
    public double asDouble() {
        return (double) value;
    }

    @Override
    public String asString() {
        return Long.toString(value);
    }
}
