package dev.quintet.sdl.expand;

/** Gives the numbers that {@link java.util.Random} is specified to give, without its cost of being thread-safe. */
final class Dice {
    private static final long MULTIPLIER = 0x5DEECE66DL;
    private static final long INCREMENT = 0xBL;
    private static final long MASK = (1L << 48) - 1;

    private long state;

    Dice(long seed) {
        state = (seed ^ MULTIPLIER) & MASK;
    }

    int nextInt(int bound) {
        if ((bound & (bound - 1)) == 0) {
            return (int) ((bound * (long) next31Bits()) >> 31);
        }
        while (true) {
            int bits = next31Bits();
            int value = bits % bound;
            boolean inWholeBlock = bits - value + (bound - 1) >= 0;
            if (inWholeBlock) {
                return value;
            }
        }
    }

    private int next31Bits() {
        state = (state * MULTIPLIER + INCREMENT) & MASK;
        return (int) (state >>> 17);
    }
}
