package dev.quintet.sdl.expand;

/**
 * Turns 31 random bits into a number below {@code sides} as {@link java.util.Random#nextInt(int)} does, without
 * dividing. That method takes the high bits for a power of two, and otherwise the remainder. Either is a fraction of
 * {@code sides}, which one multiplication gives (Lemire, Kaser and Kurz, "Faster Remainder by Direct Computation").
 *
 * @param scale turns the bits into that fraction, in units of 2^-64
 * @param lastFair greater bits are drawn again, since they would favour the low numbers
 */
record Die(int sides, long scale, int lastFair) {
    static Die of(int sides) {
        long scale = Integer.bitCount(sides) == 1 ? 1L << 33 : Long.divideUnsigned(-1L, sides) + 1;
        return new Die(sides, scale, Integer.MAX_VALUE - (int) ((1L << 31) % sides));
    }

    int face(int bits) {
        long fractionRoundedUp = ((scale * bits) >>> 32) + 1;
        return (int) ((fractionRoundedUp * sides) >>> 32);
    }
}
