package dev.quintet.sobject;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Opaque bytes, with an object that says what they are. */
public final class SBinary extends SObject {
    final byte[] data;
    private final SObject id;
    private final int depth;
    private final long weight;
    private final boolean constant;

    private SBinary(SObject id, byte[] data, @Nullable String className) {
        super(className);
        this.id = id;
        this.data = data;
        this.depth = id.depth() + 1;
        this.weight = id.weight() + 1 + data.length + classWeight();
        this.constant = id.isConstant();
    }

    /** Copies the bytes. */
    public static SBinary of(SObject id, byte[] data) {
        return new SBinary(id, data.clone(), null);
    }

    /** Returns what the bytes are. */
    public SObject id() {
        return id;
    }

    /** Returns the same bytes with another id. */
    public SBinary withId(SObject other) {
        return new SBinary(other, data, className);
    }

    /** Returns a copy of the bytes. */
    public byte[] data() {
        return data.clone();
    }

    @Override
    public Type type() {
        return Type.BINARY;
    }

    @Override
    public SBinary withClass(@Nullable String name) {
        return new SBinary(id, data, checkedClass(name));
    }

    @Override
    public int depth() {
        return depth;
    }

    @Override
    public long weight() {
        return weight;
    }

    @Override
    public boolean isConstant() {
        return constant;
    }

    @Override
    public Optional<Boolean> truth() {
        return Optional.of(data.length > 0);
    }
}
