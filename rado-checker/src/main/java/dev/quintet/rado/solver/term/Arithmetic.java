package dev.quintet.rado.solver.term;

import dev.quintet.rado.program.Rational;

/** The operators of terms. They are total: dividing by zero gives zero. */
public enum Arithmetic {
    PLUS,
    TIMES,
    OVER,
    FLOOR_OVER,
    MODULO,
    MIN,
    MAX;

    /** What {@link #onWords} gives when the result is not a whole number that fits a word. */
    static final long NO_WORD = Long.MIN_VALUE;

    /** Works on two small numbers. */
    long onWords(long a, long b) {
        return switch (this) {
            case PLUS -> a + b;
            case TIMES -> Math.multiplyHigh(a, b) == (a * b) >> (Long.SIZE - 1) ? a * b : NO_WORD;
            case OVER -> b == 0 ? 0 : a % b == 0 ? a / b : NO_WORD;
            case FLOOR_OVER -> b == 0 ? 0 : Math.floorDiv(a, b);
            case MODULO -> b == 0 ? 0 : Math.floorMod(a, b);
            case MIN -> Math.min(a, b);
            case MAX -> Math.max(a, b);
        };
    }

    Rational exactly(Rational a, Rational b) {
        return switch (this) {
            case PLUS -> a.plus(b);
            case TIMES -> a.times(b);
            case OVER -> b.signum() == 0 ? b : a.dividedBy(b);
            case FLOOR_OVER -> b.signum() == 0 ? b : a.dividedBy(b).floor();
            case MODULO -> b.signum() == 0 ? b : remainder(a, b);
            case MIN -> a.compareTo(b) <= 0 ? a : b;
            case MAX -> a.compareTo(b) >= 0 ? a : b;
        };
    }

    /** Returns the work of {@link #exactly}. Keeping a fraction in lowest terms takes quadratic time. */
    long cost(Rational a, Rational b) {
        long size = a.words() + b.words();
        if (this == OVER || this == FLOOR_OVER || !a.isWhole() || !b.isWhole()) {
            return 4 * size * size;
        }
        return size + (this == TIMES || this == MODULO ? a.words() * b.words() / 4 : 0);
    }

    Term fold(Term left, Term right) {
        long word =
                left instanceof Constant a && right instanceof Constant b ? onWords(a.number(), b.number()) : NO_WORD;
        return word != NO_WORD ? Terms.of(word) : Terms.of(exactly(Boxed.number(left), Boxed.number(right)));
    }

    private static Rational remainder(Rational a, Rational b) {
        if (!a.isWhole() || !b.isWhole() || b.signum() < 0) {
            return a.modulo(b);
        }
        return Rational.of(a.numerator().mod(b.numerator()));
    }
}
