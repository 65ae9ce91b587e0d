package dev.quintet.sobject;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The object that stands for no value. It is also the key of an element that has none. */
public final class SNil extends SObject {
    /** The only nil without a class. */
    public static final SNil NIL = new SNil(null);

    private SNil(@Nullable String className) {
        super(className);
    }

    @Override
    public Type type() {
        return Type.NIL;
    }

    @Override
    public SNil withClass(@Nullable String name) {
        return name == null ? NIL : new SNil(checkedClass(name));
    }

    @Override
    public Optional<Boolean> truth() {
        return Optional.of(false);
    }

    @Override
    public boolean asBoolean() {
        return false;
    }

    @Override
    public long asLong() {
        return 0;
    }

    @Override
    public double asDouble() {
        return 0;
    }

    @Override
    public String asString() {
        return "";
    }
}
