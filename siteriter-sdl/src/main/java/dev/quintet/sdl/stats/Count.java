package dev.quintet.sdl.stats;

import java.math.BigInteger;

/**
 * A number of ways. Each rule can square it, so it stops growing at {@link #HUGE}, and one more stands for infinity.
 */
record Count(BigInteger value) {
    static final Count ZERO = new Count(BigInteger.ZERO);
    static final Count ONE = new Count(BigInteger.ONE);
    static final Count HUGE = new Count(BigInteger.TEN.pow(1000));
    static final Count INFINITE = new Count(HUGE.value.add(BigInteger.ONE));

    Count plus(Count other) {
        return isInfinite() || other.isInfinite() ? INFINITE : capped(value.add(other.value));
    }

    /** Neither may be zero. */
    Count times(Count other) {
        return isInfinite() || other.isInfinite() ? INFINITE : capped(value.multiply(other.value));
    }

    boolean isInfinite() {
        return equals(INFINITE);
    }

    boolean isLessThan(Count other) {
        return value.compareTo(other.value) < 0;
    }

    private static Count capped(BigInteger value) {
        return value.compareTo(HUGE.value) < 0 ? new Count(value) : HUGE;
    }
}
