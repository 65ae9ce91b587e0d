package dev.quintet.rado.solver.term;

/**
 * The numbers between two whole ends, fractions included. An end is {@linkplain Boxes#isSmall small}, or else the
 * least or the greatest {@code long}, which stands for no end on that side. Every operation rounds outward.
 */
public record Range(long low, long high) {
    public static final Range ALL = new Range(Long.MIN_VALUE, Long.MAX_VALUE);

    private static final Range FALSE = new Range(0, 0);
    private static final Range TRUE = new Range(1, 1);
    private static final Range MAYBE = new Range(0, 1);

    public Range {
        low = Boxes.isSmall(low) ? low : low > 0 ? Boxes.LARGEST_SMALL : Long.MIN_VALUE;
        high = Boxes.isSmall(high) ? high : high < 0 ? -Boxes.LARGEST_SMALL : Long.MAX_VALUE;
    }

    /** Returns the range of one encoded value, which for a boxed one is everything. */
    public static Range of(long value) {
        return value == 0 ? FALSE : value == 1 ? TRUE : Boxes.isSmall(value) ? new Range(value, value) : ALL;
    }

    static Range ofTruth(boolean mayFail, boolean mayHold) {
        return mayFail && mayHold ? MAYBE : mayHold ? TRUE : FALSE;
    }

    public boolean isPoint() {
        return low == high;
    }

    public boolean isFinite() {
        return low != Long.MIN_VALUE && high != Long.MAX_VALUE;
    }

    public boolean contains(long number) {
        return low <= number && number <= high;
    }

    public Range join(Range other) {
        return new Range(Math.min(low, other.low), Math.max(high, other.high));
    }

    /** Returns the part of this that is in another range, which must overlap it. */
    public Range within(Range other) {
        return low >= other.low && high <= other.high
                ? this
                : new Range(Math.max(low, other.low), Math.min(high, other.high));
    }

    /** Returns this without its end on the side of a number's sign. */
    public Range unboundedToward(long direction) {
        return direction > 0 ? new Range(low, Long.MAX_VALUE) : new Range(Long.MIN_VALUE, high);
    }

    public Range plus(Range other) {
        return new Range(
                low == Long.MIN_VALUE || other.low == Long.MIN_VALUE ? Long.MIN_VALUE : low + other.low,
                high == Long.MAX_VALUE || other.high == Long.MAX_VALUE ? Long.MAX_VALUE : high + other.high);
    }

    Range times(Range other) {
        long a = product(low, other.low);
        long b = product(low, other.high);
        long c = product(high, other.low);
        long d = product(high, other.high);
        return new Range(Math.min(Math.min(a, b), Math.min(c, d)), Math.max(Math.max(a, b), Math.max(c, d)));
    }

    /** Divides, and rounds down unless told to be exact. Only a constant positive divisor gives any bounds. */
    Range over(Range divisor, boolean isExact) {
        if (!divisor.isPoint() || divisor.low <= 0) {
            return ALL;
        }
        long top = isExact ? -Math.floorDiv(-high, divisor.low) : Math.floorDiv(high, divisor.low);
        return new Range(
                low == Long.MIN_VALUE ? low : Math.floorDiv(low, divisor.low), high == Long.MAX_VALUE ? high : top);
    }

    private static long product(long one, long other) {
        if (one == 0 || other == 0) {
            return 0;
        }
        long product = one * other;
        boolean fits = Boxes.isSmall(one)
                && Boxes.isSmall(other)
                && Math.multiplyHigh(one, other) == product >> (Long.SIZE - 1);
        return fits ? product : (one < 0) == (other < 0) ? Long.MAX_VALUE : Long.MIN_VALUE;
    }
}
