package dev.quintet.sobject;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A variable reference, which an {@link Environment} may replace. */
public final class SReference extends SObject {
    private final SString name;

    private SReference(SString name, @Nullable String className) {
        super(className);
        this.name = name;
    }

    /** Refers to the variable with exactly this name. */
    public static SReference of(String name) {
        return of(SString.of(name));
    }

    /** Refers to a variable whose name may hold references itself. The name's class is dropped. */
    public static SReference of(SString name) {
        return new SReference(name.className == null ? name : name.withClass(null), null);
    }

    /** Returns the reference string. The brackets of {@code ${HOME}} are part of it. */
    public SString name() {
        return name;
    }

    @Override
    public Type type() {
        return Type.REFERENCE;
    }

    @Override
    public SReference withClass(@Nullable String other) {
        return new SReference(name, checkedClass(other));
    }

    @Override
    public int depth() {
        return name.depth();
    }

    @Override
    public long weight() {
        return name.weight() + classWeight();
    }

    @Override
    public boolean isConstant() {
        return false;
    }

    @Override
    public Optional<Boolean> truth() {
        return Optional.empty();
    }
}
