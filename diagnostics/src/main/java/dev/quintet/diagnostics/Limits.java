package dev.quintet.diagnostics;

import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;

/** A value for each {@link Limit}. Immutable. */
public final class Limits {
    private static final Limits STANDARD = new Limits(new EnumMap<>(Limit.class));

    private final Map<Limit, Long> changed;

    private Limits(Map<Limit, Long> changed) {
        this.changed = changed;
    }

    /** Returns the defaults. */
    public static Limits standard() {
        return STANDARD;
    }

    /**
     * Returns these limits with one changed. A value beyond what a JVM can hold counts as that much: a million levels
     * of depth, two thousand million bytes of size, and a thousand million for output, states and configurations.
     *
     * @throws IllegalArgumentException if the value is negative
     */
    public Limits with(Limit limit, long value) {
        if (value < 0) {
            throw new IllegalArgumentException("the limit " + limit.label() + " cannot be negative");
        }
        Map<Limit, Long> next = new EnumMap<>(changed);
        next.put(limit, Math.min(value, limit.ceiling()));
        return new Limits(next);
    }

    /** Returns the most that is allowed. Every limit but {@link Limit#STEPS} fits an {@code int}. */
    public long get(Limit limit) {
        Long value = changed.get(limit);
        return value == null ? limit.standard() : value;
    }

    /**
     * Makes the error for passing a limit.
     *
     * @param what the start of the message, such as "the page is too long"
     */
    public Diagnostic exceeded(Limit limit, Span span, String what) {
        String message = String.format(Locale.ROOT, "%s: the limit is %,d %s", what, get(limit), limit.unit());
        Diagnostic error = Diagnostic.error(limit.code(), span, message);
        return get(limit) == limit.ceiling()
                ? error
                : error.withHint("if this is meant, raise the limit with `--limit " + limit.label() + "=N`");
    }

    /**
     * Runs recursive work on a stack that holds the depth limit: the caller's own up to the default depth, and
     * otherwise that of a new thread, which the caller waits for.
     */
    public <T> T onDeepStack(Supplier<T> work) {
        long depth = get(Limit.DEPTH);
        return depth <= Limit.DEPTH.standard() ? work.get() : DeepStack.call(depth, work);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Limits that && changed.equals(that.changed);
    }

    @Override
    public int hashCode() {
        return changed.hashCode();
    }

    @Override
    public String toString() {
        return "Limits" + changed;
    }
}
