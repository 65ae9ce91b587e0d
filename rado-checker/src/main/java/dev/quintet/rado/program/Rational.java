package dev.quintet.rado.program;

import java.math.BigInteger;

/** An {@code int} or a {@code num}. Make them with {@code of}, which keeps them in lowest terms. */
public record Rational(BigInteger numerator, BigInteger denominator) implements Value, Comparable<Rational> {
    public static final Rational ZERO = of(0);

    public static Rational of(long whole) {
        return of(BigInteger.valueOf(whole));
    }

    public static Rational of(BigInteger whole) {
        return new Rational(whole, BigInteger.ONE);
    }

    /** The denominator must not be zero. */
    public static Rational of(BigInteger numerator, BigInteger denominator) {
        if (denominator.equals(BigInteger.ONE)) {
            return of(numerator);
        }
        BigInteger common = numerator.gcd(denominator);
        BigInteger divisor = denominator.signum() < 0 ? common.negate() : common;
        return new Rational(numerator.divide(divisor), denominator.divide(divisor));
    }

    public boolean isWhole() {
        return denominator.equals(BigInteger.ONE);
    }

    public int signum() {
        return numerator.signum();
    }

    /** Returns the size in 64-bit words, which is what arithmetic costs. */
    public long words() {
        return 1 + ((long) numerator.bitLength() + denominator.bitLength()) / Long.SIZE;
    }

    public Rational negate() {
        return new Rational(numerator.negate(), denominator);
    }

    public Rational plus(Rational other) {
        return of(
                numerator.multiply(other.denominator).add(other.numerator.multiply(denominator)),
                denominator.multiply(other.denominator));
    }

    public Rational minus(Rational other) {
        return plus(other.negate());
    }

    public Rational times(Rational other) {
        return of(numerator.multiply(other.numerator), denominator.multiply(other.denominator));
    }

    /** The divisor must not be zero. */
    public Rational dividedBy(Rational divisor) {
        return of(numerator.multiply(divisor.denominator), denominator.multiply(divisor.numerator));
    }

    /** Takes the sign of the divisor, which must not be zero. */
    public Rational modulo(Rational divisor) {
        return minus(divisor.times(dividedBy(divisor).floor()));
    }

    public Rational floor() {
        return isWhole()
                ? this
                : of(numerator.subtract(numerator.mod(denominator)).divide(denominator));
    }

    @Override
    public int compareTo(Rational other) {
        return isWhole() && other.isWhole()
                ? numerator.compareTo(other.numerator)
                : numerator.multiply(other.denominator).compareTo(other.numerator.multiply(denominator));
    }

    @Override
    public String toString() {
        return isWhole() ? numerator.toString() : numerator + "/" + denominator;
    }
}
