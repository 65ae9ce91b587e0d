package dev.quintet.sobject;

import dev.quintet.sobject.text.Numbers;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An IEEE floating-point number of 64 bits. */
public final class SFloat extends SObject {
    private final double value;

    private SFloat(double value, @Nullable String className) {
        super(className);
        this.value = value;
    }

    /** Returns the object for a value. */
    public static SFloat of(double value) {
        return new SFloat(value, null);
    }

    @Override
    public Type type() {
        return Type.FLOAT;
    }

    @Override
    public SFloat withClass(@Nullable String name) {
        return new SFloat(value, checkedClass(name));
    }

    @Override
    public Optional<Boolean> truth() {
        return Optional.of(value != 0);
    }

    @Override
    public double asDouble() {
        return value;
    }

    @Override
    public String asString() {
        return Numbers.spell(value);
    }
}
