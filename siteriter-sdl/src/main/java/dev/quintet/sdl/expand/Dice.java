package dev.quintet.sdl.expand;

/** Gives the numbers that {@link java.util.Random} is specified to give, without its cost of being thread-safe. */
final class Dice {
    private static final long MULTIPLIER = 0x5DEECE66DL;
    private static final long INCREMENT = 0xBL;

    private long state; // only the low 48 bits matter

    Dice(long seed) {
        state = seed ^ MULTIPLIER;
    }

    int roll(Die die) {
        int bits = next31Bits();
        while (bits > die.lastFair()) {
            bits = next31Bits();
        }
        return die.face(bits);
    }

    private int next31Bits() {
        state = state * MULTIPLIER + INCREMENT;
        return (int) (state >>> 17) & Integer.MAX_VALUE;
    }
}
