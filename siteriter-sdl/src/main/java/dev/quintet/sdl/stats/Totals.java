package dev.quintet.sdl.stats;

import dev.quintet.sdl.SiteStats.Accuracy;
import dev.quintet.sdl.SiteStats.Figure;
import java.math.BigInteger;
import java.util.Optional;

/** One rule's figures over one or more equally likely shapes of the rules. */
record Totals(int shapes, Count waysSum, Count mostWays, long shortest, double expectedSum, boolean rough) {
    static Totals of(Count ways, long shortest, double expected, boolean rough) {
        return new Totals(1, ways, ways, shortest, expected, rough);
    }

    Totals plus(Totals other) {
        return new Totals(
                shapes + other.shapes,
                waysSum.plus(other.waysSum),
                mostWays.isLessThan(other.mostWays) ? other.mostWays : mostWays,
                Math.min(shortest, other.shortest),
                expectedSum + other.expectedSum,
                rough || other.rough);
    }

    /** A figure is not exact if the shapes allow choices that the selectors do not. */
    Figure<Long> shortestFigure(boolean exact) {
        return shortest == Shortest.NEVER
                ? new Figure<>(Optional.empty(), Accuracy.EXACT)
                : new Figure<>(
                        Optional.of(shortest), exact && shortest < Shortest.HUGE ? Accuracy.EXACT : Accuracy.AT_LEAST);
    }

    Figure<Double> expectedFigure(boolean exact) {
        Optional<Double> mean = Optional.of(expectedSum / shapes).filter(Double::isFinite);
        Accuracy inShapes = rough && mean.isPresent() ? Accuracy.AT_LEAST : Accuracy.EXACT;
        return new Figure<>(mean, exact || shortest == Shortest.NEVER ? inShapes : Accuracy.ESTIMATE);
    }

    /** The ways are no fewer than those of any one shape, and no more than their sum or another known bound. */
    Figure<BigInteger> waysFigure(Count otherBound) {
        Count bound = otherBound.isLessThan(waysSum) ? otherBound : waysSum;
        return mostWays.isLessThan(bound) ? atMost(bound) : exactly(bound);
    }

    static Figure<BigInteger> exactly(Count ways) {
        return new Figure<>(finite(ways), ways.equals(Count.HUGE) ? Accuracy.AT_LEAST : Accuracy.EXACT);
    }

    /** A count that has stopped growing bounds nothing. */
    static Figure<BigInteger> atMost(Count ways) {
        return ways.equals(Count.ZERO)
                ? exactly(ways)
                : new Figure<>(finite(ways.equals(Count.HUGE) ? Count.INFINITE : ways), Accuracy.AT_MOST);
    }

    private static Optional<BigInteger> finite(Count ways) {
        return ways.isInfinite() ? Optional.empty() : Optional.of(ways.value());
    }
}
